#include "edit.h"

#include <limits.h>
#include <stdio.h>

/* In radians: 6 cm on the Earth, and a fifth of a degree short of a hemisphere. */
#define LEAST_RADIUS 1e-8
#define MOST_RADIUS (89.8 * DEGREE)

/* Takes over the reference to the new shape. */
static void replace(Shape **slot, Shape *shape) {
    shape_release(*slot);
    *slot = shape;
}

/* Removes vertices at the index, and inserts one there unless that is null. An empty slot stays
 * empty. */
static void splice(Shape **slot, size_t index, size_t removed, const Vertex *vertex) {
    if (*slot) replace(slot, shape_spliced(*slot, index, removed, vertex, vertex != NULL));
}

void scene_set_shape(Scene *scene, Shape *shape, const char *name) {
    replace(&scene->shape, shape);
    replace(&scene->cage, NULL);
    (void)snprintf(scene->name, sizeof scene->name, "%s", name);
    scene->body = BODY_EARTH;
    scene->study.scale = 1;
    scene->has_probe = false;
    scene->section = (Section){.kind = SECTION_ACROSS};
    scene_complete(scene);
    scene_fit(scene);
}

void scene_move_vertex(Scene *scene, size_t index, Vertex place) {
    if (vec3_equal(place.at, shape_at(scene->shape, index))) return;
    place = vertex_moved(scene->shape->vertices[index], place);
    splice(&scene->shape, index, 1, &place);
}

/* Adds a vertex at this share of the edge, with a value in between. */
static void split(Shape **slot, size_t edge, double share) {
    if (!*slot) return;
    const Vertex *from = &(*slot)->vertices[edge];
    const Vertex *to = &(*slot)->vertices[(edge + 1) % (*slot)->count];
    Vertex vertex = vertex_from_direction(vec3_lerp(from->at, to->at, share));
    vertex.value = from->value * (1 - share) + to->value * share;
    splice(slot, edge + 1, 0, &vertex);
}

bool scene_split_edge(Scene *scene, size_t edge, Vec3 x) {
    if (scene->shape->count >= SPHBARY_MAX_VERTICES) return false;
    double before = vec3_length(arc_normal(x, shape_at(scene->shape, edge)));
    double after = vec3_length(arc_normal(x, shape_at(scene->shape, edge + 1)));
    split(&scene->shape, edge, before / (before + after));
    split(&scene->cage, edge, before / (before + after));
    if (scene->vertex > (int)edge) scene->vertex++;
    for (int k = 0; k < scene->grid.vertex_count; k++)
        scene->grid.vertices[k] += scene->grid.vertices[k] > (int)edge;
    if (scene->section.edge > edge) scene->section.edge++;
    return true;
}

static void drop_absent_vertices(Grid *grid, size_t count) {
    int kept = 0;
    for (int k = 0; k < grid->vertex_count; k++)
        if (grid->vertices[k] < (int)count) grid->vertices[kept++] = grid->vertices[k];
    grid->vertex_count = kept;
}

bool scene_remove_vertex(Scene *scene, size_t index) {
    if (scene->shape->count <= 3) return false;
    splice(&scene->shape, index, 1, NULL);
    splice(&scene->cage, index, 1, NULL);
    if (scene->vertex >= (int)index && scene->vertex > 0) scene->vertex--;
    for (int *listed = scene->grid.vertices;
         listed < scene->grid.vertices + scene->grid.vertex_count; listed++)
        *listed = *listed == (int)index ? INT_MAX : *listed - (*listed > (int)index);
    drop_absent_vertices(&scene->grid, scene->shape->count);
    if (scene->section.edge >= index && scene->section.edge > 0) scene->section.edge--;
    return true;
}

static void set_all_values(Scene *scene, double value) {
    Shape *copy = shape_new(scene->shape->vertices, scene->shape->count);
    for (size_t i = 0; i < copy->count; i++) copy->vertices[i].value = value;
    copy->has_values = !isnan(value);
    replace(&scene->shape, copy);
}

/* The other vertices keep what the known function gave them. */
static void adopt_known_values(Scene *scene) {
    AUTO_FREE double *values = scene_values(scene);
    set_all_values(scene, 0);
    for (size_t i = 0; i < scene->shape->count; i++)
        scene->shape->vertices[i].value = isnan(values[i]) ? 0 : values[i];
    *scene->function = '\0';
}

void scene_set_value(Scene *scene, size_t index, double value) {
    if (*scene->function && scene_value(scene, index) == value) return;
    if (*scene->function) adopt_known_values(scene);
    if (!scene->shape->has_values) set_all_values(scene, 0);
    Vertex vertex = scene->shape->vertices[index];
    if (vertex.value == value) return;
    vertex.value = value;
    splice(&scene->shape, index, 1, &vertex);
}

void scene_clear_values(Scene *scene) {
    if (*scene->function) *scene->function = '\0';
    else set_all_values(scene, NAN);
}

void scene_freeze_cage(Scene *scene) { replace(&scene->cage, shape_retain(scene->shape)); }

void scene_drop_cage(Scene *scene) { replace(&scene->cage, NULL); }

void scene_return_to_cage(Scene *scene) {
    AUTO_FREE Vertex *vertices = NEW(Vertex, scene->cage->count);
    for (size_t i = 0; i < scene->cage->count; i++)
        vertices[i] = vertex_moved(scene->shape->vertices[i], scene->cage->vertices[i]);
    replace(&scene->shape, shape_new(vertices, scene->cage->count));
}

/* Cuts a list of vertices down to those that have panes. A longer one would be refused when the
 * scene is opened again. */
static void trim_grid(Scene *scene) {
    Grid *grid = &scene->grid;
    int vertices[MOST_PANES];
    int shown = scene_vertices(scene, vertices);
    if (!scene_lists_vertices(scene) ||
        shown == (grid->all_vertices ? (int)scene->shape->count : grid->vertex_count))
        return;
    grid->all_vertices = false;
    grid->vertex_count = shown;
    for (int k = 0; k < shown; k++) grid->vertices[k] = vertices[k];
}

void scene_complete(Scene *scene) {
    drop_absent_vertices(&scene->grid, scene->shape->count);
    trim_grid(scene);
    /* A list of one vertex is no grid. */
    if (scene->grid.vertex_count == 1) {
        scene->vertex = scene->grid.vertices[0];
        scene->grid.vertex_count = 0;
    }
    if (scene->vertex >= (int)scene->shape->count) scene->vertex = 0;
    if (scene->view->complete) scene->view->complete(scene);
    if (scene_has(scene, NEEDS_PROBE) && !scene->has_probe && scene->shape->polygon) {
        scene->probe = shape_inner_point(scene->shape);
        scene->has_probe = true;
    }
}

void scene_fit(Scene *scene) {
    Camera *camera = &scene->camera;
    camera_fit(camera, scene->shape->centre, scene->shape->radius);
    if (!scene_has(scene, IS_SPATIAL)) return;
    /* Head on, x hides the origin and −x. Look from aside, and roll so that x is at the top. */
    camera_face(camera, scene->has_probe ? scene->probe : scene->shape->centre);
    camera->zoom = 1;
    Box unit = {-1, -1, 2, 2};
    double radius = lens_new(camera, unit).radius;
    camera_turn(camera, unit, (Point){0, 0}, (Point){0.22 * radius, -0.72 * radius});
    if (scene_variant(scene)->frame) scene_variant(scene)->frame(scene, camera);
}

/* A scaling about a unit axis; or with a factor of 1, a rotation about it. */
typedef struct {
    Vec3 axis;
    double factor, angle;
} WholeMove;

static Vec3 moved_point(WholeMove move, Vec3 x) {
    if (move.factor == 1) return vec3_unit(rotated(x, move.axis, move.angle));
    return vec3_unit(vec3_add_scaled(vec3_scale(move.axis, vec3_dot(x, move.axis)),
                                     tangent_towards(move.axis, x), move.factor));
}

/* The place is made from its degrees, so that a saved file has the lon and lat that the table
 * shows. */
static Vertex moved_vertex(WholeMove move, Vertex vertex) {
    Vertex place = vertex_from_direction(moved_point(move, vertex.at));
    return vertex_moved(vertex, vertex_from_lonlat(place.lon, place.lat));
}

static Shape *moved_shape(WholeMove move, const Shape *shape) {
    AUTO_FREE Vertex *vertices = NEW(Vertex, shape->count);
    for (size_t i = 0; i < shape->count; i++) vertices[i] = moved_vertex(move, shape->vertices[i]);
    return shape_new(vertices, shape->count);
}

static bool move_whole(Scene *scene, const Scene *base, WholeMove move) {
    if (base->shape->count != scene->shape->count) return false;
    bool still = move.factor == 1 && move.angle == 0;
    Shape *shape = still ? shape_retain(base->shape) : moved_shape(move, base->shape);
    if (base->shape->polygon && !shape->polygon) {
        shape_release(shape);
        return false;
    }
    replace(&scene->shape, shape);
    scene->section = base->section;
    if (base->has_probe) scene->probe = base->probe;
    if (still) return true;
    if (base->section.kind == SECTION_ARC)
        section_set_arc(&scene->section, moved_vertex(move, base->section.ends[0]),
                        moved_vertex(move, base->section.ends[1]));
    if (base->has_probe) scene->probe = moved_point(move, base->probe);
    return true;
}

bool scene_carry(Scene *scene, const Scene *base, Vec3 from, Vec3 to) {
    Vec3 axis = arc_normal(from, to);
    double angle = vec3_normalize(&axis) ? arc_length(from, to) : 0;
    return move_whole(scene, base, (WholeMove){axis, 1, angle});
}

bool scene_scale(Scene *scene, const Scene *base, double factor) {
    double radius = atan(factor * tan(base->shape->radius));
    if (base->shape->radius >= PI / 2 || (factor < 1 && radius < LEAST_RADIUS) ||
        (factor > 1 && radius > MOST_RADIUS))
        return false;
    return move_whole(scene, base, (WholeMove){base->shape->centre, factor, 0});
}
