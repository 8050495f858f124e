/* The construction of NC, the paper's Theorem 1. The polyhedron Q is a bipyramid: each edge of the
 * polygon makes one face with x and one with −x. If φ are the 3D barycentric coordinates of the
 * origin in Q, then ψᵢ = φᵢ / (φ of −x − φ of x). The picture's cache is φ: a number for each
 * vertex, then for x, then for −x. */
#include "construction.h"

/* Each edge is cut into so many pieces, each of which is drawn as either visible or hidden. */
enum { PIECES = 32 };

typedef struct {
    Vec3 corner[3], normal;
} Facet;

/* Faces 2i and 2i + 1 stand on edge i, with the apex x and −x. */
static Facet face_of(const Shape *shape, Vec3 x, size_t index) {
    Facet face = {{vec3_scale(x, index % 2 ? -1 : 1), shape_at(shape, index / 2),
                   shape_at(shape, index / 2 + 1)},
                  ORIGIN};
    Vec3 normal = vec3_cross(vec3_sub(face.corner[2], face.corner[1]),
                             vec3_sub(face.corner[0], face.corner[1]));
    face.normal = vec3_scale(normal, shape_winding(shape) * (index % 2 ? -1 : 1));
    return face;
}

/* Whether Q is concave along the edge from a vertex to x (side 0) or to −x (side 1). Along the
 * polygon's own edges it is always convex. */
static bool is_reflex(const Shape *shape, Vec3 x, size_t vertex, size_t side) {
    Facet face = face_of(shape, x, 2 * vertex + side);
    return vec3_dot(face.normal, vec3_sub(shape_at(shape, vertex + shape->count - 1),
                                          face.corner[1])) > 1e-15 * vec3_length(face.normal);
}

static bool has_reflex_edge(const Shape *shape, Vec3 x) {
    for (size_t i = 0; i < 2 * shape->count; i++)
        if (is_reflex(shape, x, i / 2, i % 2)) return true;
    return false;
}

static bool faces_eye(const Lens *lens, Facet face) {
    return vec3_dot(face.normal, lens_towards_eye(lens, face.corner[1])) > 0;
}

/* Whether the ray from `from` in the direction `way` hits the face. */
static bool blocks(const Facet *face, Vec3 from, Vec3 way) {
    double distance =
        vec3_dot(face->normal, vec3_sub(face->corner[0], from)) / vec3_dot(face->normal, way);
    if (!(distance > 0)) return false;
    Vec3 hit = vec3_add_scaled(from, way, distance);
    for (int k = 0; k < 3; k++) {
        Vec3 side = vec3_sub(face->corner[(k + 1) % 3], face->corner[k]);
        Vec3 inward = vec3_cross(face->normal, side);
        if (vec3_dot(inward, vec3_sub(hit, face->corner[k])) *
                vec3_dot(inward, vec3_sub(face->corner[(k + 2) % 3], face->corner[k])) <
            0)
            return false;
    }
    return true;
}

typedef struct {
    Vec3 from, to;
    size_t faces[2];
    bool reflex;
} Edge;

/* Hidden-line removal, by casting a ray to the eye. Q is often not convex, so any face may hide a
 * part of any edge. On a large polygon only the edge's own two faces are considered. */
static bool is_hidden(const Sheet *sheet, const Facet *faces, const Edge *edge, Vec3 point) {
    size_t count = sheet->scene->shape->count;
    if (!faces_eye(sheet->lens, faces[edge->faces[0]]) &&
        !faces_eye(sheet->lens, faces[edge->faces[1]]))
        return true;
    Vec3 way = lens_towards_eye(sheet->lens, point);
    for (size_t k = 0; count <= MOST_SPOKES && k < 2 * count; k++)
        if (k != edge->faces[0] && k != edge->faces[1] && blocks(&faces[k], point, way))
            return true;
    return false;
}

static void draw_edge(Sheet *sheet, const Facet *faces, Edge edge) {
    Colour ink = edge.reflex ? NEGATIVE : SOLID_INK;
    bool hidden[PIECES];
    for (int k = 0; k < PIECES; k++)
        hidden[k] =
            is_hidden(sheet, faces, &edge, vec3_lerp(edge.from, edge.to, (k + 0.5) / PIECES));
    for (int start = 0, end = 1; end <= PIECES; end++) {
        if (end < PIECES && hidden[end] == hidden[start]) continue;
        sheet_line(sheet, vec3_lerp(edge.from, edge.to, (double)start / PIECES),
                   vec3_lerp(edge.from, edge.to, (double)end / PIECES), ink,
                   (hidden[start] ? 1 : 1.6) * (!edge.reflex                         ? 1
                                                : sheet->scene->theme == THEME_PRINT ? 2.4
                                                                                     : 1.5),
                   hidden[start] ? LINE_DASHED : LINE_SOLID);
        start = end;
    }
}

static void fill_face(Sheet *sheet, Facet face) {
    const Lens *lens = sheet->lens;
    if (!faces_eye(lens, face) || !vec3_normalize(&face.normal) || lens->radius > 1e5) return;
    Vec3 light =
        vec3_unit(vec3_add_scaled(vec3_add_scaled(lens->front, lens->up, 0.9), lens->right, -0.8));
    for (int k = 0; k < 3; k++) path_line(sheet->canvas, lens_project(lens, face.corner[k]));
    pen_fill(sheet->canvas,
             faded(HEX(0x4A90D0), (float)(0.25 - 0.17 * vec3_dot(light, face.normal))));
}

void bipyramid_draw(Sheet *sheet, const double *phi, bool marks_reflex) {
    const Shape *shape = sheet->scene->shape;
    size_t n = shape->count;
    Vec3 x = sheet->scene->probe;
    Vec3 opposite = vec3_scale(x, -1);

    AUTO_FREE Facet *faces = NEW(Facet, 2 * n);
    for (size_t k = 0; k < 2 * n; k++) faces[k] = face_of(shape, x, k);
    for (size_t k = 0; n <= MOST_SPOKES && k < 2 * n; k++) fill_face(sheet, faces[k]);
    sheet_line(sheet, x, opposite, faded(PROBE_INK, 0.7F), 1, LINE_DASHED);
    for (size_t i = 0; i < n; i += spoke_stride(shape)) {
        Vec3 v = shape_at(shape, i);
        size_t before = (i > 0 ? i : n) - 1;
        draw_edge(sheet, faces, (Edge){v, shape_at(shape, i + 1), {2 * i, 2 * i + 1}, false});
        for (size_t side = 0; side < 2; side++)
            draw_edge(sheet, faces,
                      (Edge){v,
                             side ? opposite : x,
                             {2 * before + side, 2 * i + side},
                             marks_reflex && is_reflex(shape, x, i, side)});
    }
    sheet_point(sheet, opposite, phi ? word("−x: %s", fixed(phi[n + 1], 3).text) : word("−x"),
                PROBE_INK, ORIGIN);
    sheet_point(sheet, ORIGIN, word("0"), INK, sheet->lens->right);
}

static void explain_polyhedron(Picture *picture, size_t i) {
    const Scene *scene = &picture->scene;
    size_t n = scene->shape->count;
    const double *phi = picture->cache;
    note_add(picture, NOTE_PLAIN,
             "With φ the origin’s coordinates in Q, %s = %s / (%s − %s) = %s / (%s − %s) = %s.",
             symbol("ψ", i).text, symbol("φ", i).text, symbol("φ", n + 1).text, symbol("φ", n).text,
             fixed(phi[i], 4).text, fixed(phi[n + 1], 4).text,
             phi[n] < 0 ? word("(%s)", fixed(phi[n], 4).text).text : fixed(phi[n], 4).text,
             fixed(phi[i] / (phi[n + 1] - phi[n]), 4).text);
    if (family_needs_convex(scene->family) && has_reflex_edge(scene->shape, scene->probe))
        note_add(picture, NOTE_PLAIN, "Q has reflex edges, so its %s coordinates may be negative.",
                 family_facts(scene->family)->weights_name);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    free(picture->cache);
    picture->cache = scene->has_probe
                         ? polyhedron_coordinates(scene->shape, scene->family.weights, scene->probe)
                         : NULL;
    if (construction_begin(picture, "the polyhedron Q") && picture->cache)
        explain_polyhedron(picture, shown_vertex(scene));
}

static void draw(Sheet *sheet) { bipyramid_draw(sheet, sheet->picture->cache, true); }

static Word phi_at(const Picture *picture, size_t point) {
    const double *phi = picture->cache;
    if (!phi) return (Word){""};
    return word("%s: %s", point < picture->scene.shape->count ? symbol("v", point).text : "x",
                fixed(phi[point], 3).text);
}

static void fill_legend(Legend *legend, const Picture *picture, MAYBE_UNUSED const Pane *pane) {
    legend_add(legend, MARK_LINE, SOLID_INK, word("edge of Q, with φ at each vertex"));
    legend_add(legend, MARK_DASHES, SOLID_INK, word("hidden"));
    legend_add(legend, picture->scene.theme == THEME_PRINT ? MARK_BAND : MARK_LINE,
               picture->scene.theme == THEME_PRINT ? unthemed(HEX(0)) : NEGATIVE, word("reflex"));
}

const View BIPYRAMID_VARIANT = {.traits = CONSTRUCTION_TRAITS | IS_SPATIAL | SHOWS_PHI,
                                .frame = frame_if_small,
                                .compose = compose,
                                .draw = draw,
                                .label_of = phi_at,
                                .fill_legend = fill_legend,
                                .draw_inset = inset_draw,
                                .inset_has_chart = inset_has_chart,
                                .inset_share = INSET_SHARE,
                                .free_cache = free};
