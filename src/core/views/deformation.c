#include "pattern.h"

#include "core/trace/cage.h"
#include "core/draw/outline.h"

#define LETTERING "Sphere"
#define LONGEST_STROKE 0.08 /* of the letters' height */

static void add_stroke(GArray *ring, Vec3 to, double longest) {
    Vec3 from = ring->len ? g_array_index(ring, Vec3, ring->len - 1) : to;
    int steps = 1 + (int)(vec3_distance(from, to) / longest);
    for (int k = 1; k <= steps; k++) {
        Vec3 x = arc_point(from, to, (double)k / steps);
        g_array_append_val(ring, x);
    }
}

/* In the roomiest circle of the cage, so that every letter has coordinates. */
static GPtrArray *lettering_in(const Shape *cage) {
    GPtrArray *rings = curves_new();
    double width;
    cairo_path_t *path = text_outline(LETTERING, &width);
    Vec3 centre = shape_inner_point(cage);
    Vec3 right = vec3_unit(vec3_cross(upright_axes(cage->centre).v, centre));
    Tangents axes = {right, vec3_cross(centre, right)};
    double height = 1.8 * shape_boundary_distance(cage, centre) / hypot(width, 1);
    GArray *ring = NULL;
    for (int i = 0; height > 0 && i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        if (step->header.type == CAIRO_PATH_MOVE_TO) ring = curves_add(rings);
        if (!ring) continue;
        Vec3 x = step->header.type == CAIRO_PATH_CLOSE_PATH
                     ? g_array_index(ring, Vec3, 0)
                     : vec3_unit(vec3_add_scaled(
                           vec3_add_scaled(centre, axes.u, step[1].point.x * height), axes.v,
                           -step[1].point.y * height));
        add_stroke(ring, x, LONGEST_STROKE * height);
    }
    cairo_path_destroy(path);
    return rings;
}

void pattern_clear(Picture *picture) {
    g_clear_pointer(&picture->pattern_cage, shape_release);
    g_clear_pointer(&picture->lettering, g_ptr_array_unref);
    for (int k = 0; k < 2; k++) g_clear_pointer(&picture->checkers[k], g_ptr_array_unref);
}

void pattern_prepare(Picture *picture) {
    Shape *cage = picture->scene.cage;
    if (picture->scene.view != VIEW_DEFORMATION || !cage->polygon) return;
    if (picture->pattern_cage != cage) {
        pattern_clear(picture);
        picture->pattern_cage = shape_retain(cage);
        picture->lettering = lettering_in(cage);
    }
    for (int i = 0; i < picture->pane_count; i++) {
        bool projected = picture->panes[i].family.method == SPHBARY_CC;
        if (!picture->checkers[projected])
            picture->checkers[projected] = cage_checkers(cage, projected);
        for (size_t k = 0;
             projected && cage->radius >= PI / 4 && !picture->has_undefined && k < cage->count;
             k++) {
            double cosine;
            farthest_vertex(cage, shape_at(cage, k), &cosine);
            picture->has_undefined = cosine <= 0;
        }
    }
}

/* False if some ring has a point without coordinates; that ring is left out. */
static bool add_moved(Sheet *sheet, const GPtrArray *rings) {
    bool whole = true;
    for (guint r = 0; r < rings->len; r++) {
        g_autoptr(GArray) ring = g_array_copy(rings->pdata[r]);
        Vec3 *points = (Vec3 *)ring->data;
        cage_move(sheet->scene->cage, sheet->scene->shape, sheet->pane->family, points, ring->len);
        bool finite = true;
        for (guint i = 0; i < ring->len; i++) finite &= isfinite(points[i].x);
        if (finite) pen_ring(sheet->canvas.cr, sheet->lens, points, ring->len);
        whole &= finite;
    }
    return whole;
}

void pattern_draw(Sheet *sheet) {
    cairo_t *cr = sheet->canvas.cr;
    const Scene *scene = sheet->scene;
    if (!scene->cage->polygon) return;
    add_moved(sheet, sheet->picture->checkers[sheet->pane->family.method == SPHBARY_CC]);
    pen_fill(cr, HEX(0xA9CFEC));
    if (!add_moved(sheet, sheet->picture->lettering)) cairo_new_path(cr);
    set_colour(cr, HEX(0x1D2F5C));
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING); /* a font's outlines may overlap */
    cairo_fill(cr);
    if (!scene_is_deformed(scene)) return;
    outline_path(cr, sheet->lens, scene->cage, SIDE_FRONT);
    pen_stroke(cr, MUTED, 1, LINE_DASHED);
}
