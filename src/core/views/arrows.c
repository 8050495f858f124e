/* The sum x = Σψᵢvᵢ, drawn as arrows ψᵢvᵢ that run head to tail from the sphere's centre to x. It
 * is a variant of the view of contours. On a large polygon one arrow stands for several
 * vertices. */
#include "core/draw/sheet.h"
#include "core/measure/reading.h"
#include "notes.h"

/* For a triangle, shows why Σψ exceeds 1. Coordinates that added up to 1 would lead only to x / Σψ,
 * where the ray to x pierces the flat triangle under the spherical one. */
static void draw_flat_triangle(Sheet *sheet, double sum) {
    const Scene *scene = sheet->scene;
    Vec3 foot = vec3_scale(scene->probe, 1 / sum);
    for (size_t i = 0; i < 3; i++)
        sheet_line(sheet, shape_at(scene->shape, i), shape_at(scene->shape, i + 1), GNOMONIC_INK,
                   1.4, LINE_SOLID);
    sheet_line(sheet, ORIGIN, foot, GNOMONIC_INK, 1, LINE_DASHED);
    sheet_line(sheet, foot, scene->probe, PROBE_INK, 1, LINE_DASHED);
    pen_dot(sheet->canvas, lens_project(sheet->lens, foot), 3.4, GNOMONIC_INK, PAPER);
}

static void draw(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    const Lens *lens = sheet->lens;
    AUTO(reading_clear)
    Reading reading = reading_at(shape, sheet->pane->family, sheet->scene->probe);
    if (!reading.has_values) return;
    if (shape->count == 3) draw_flat_triangle(sheet, reading.sum);
    size_t stride = spoke_stride(shape);
    for (size_t i = 0; stride == 1 && i < shape->count; i++) {
        pen_segment(sheet->canvas, lens->box, lens_project(lens, ORIGIN),
                    lens_project(lens, shape_at(shape, i)));
        pen_stroke(sheet->canvas, faded(MUTED, 0.55F), 0.9, LINE_DASHED);
    }
    Vec3 tip = ORIGIN;
    for (size_t i = 0; i < shape->count; i += stride) {
        Point from = lens_project(lens, tip);
        for (size_t k = i; k < MIN(i + stride, shape->count); k++)
            tip = vec3_add_scaled(tip, shape_at(shape, k), reading.psi[k]);
        Point to = lens_project(lens, tip);
        /* An arrow that ends under the dot of x is shortened, so that its head shows. */
        double short_by = 6 - point_distance(to, lens_project(lens, sheet->scene->probe));
        if (short_by > 0 && point_distance(from, to) > 12)
            to = point_lerp(to, from, short_by / point_distance(from, to));
        Colour ink = reading.psi[i] < 0 && stride == 1 ? NEGATIVE : PROBE_INK;
        pen_arrow(sheet->canvas, lens->box, from, to, ink, 2.2);
        sheet_occupy_segment(sheet, from, to);
        if (stride == 1 && point_distance(from, to) > 8)
            sheet_label(sheet, (Label){word("%s%s", symbol("ψ", i).text, symbol("v", i).text),
                                       SMALL_LABEL_STYLE(ink), point_lerp(from, to, 0.5),
                                       bearing_between(from, to) + PI / 2, 7,
                                       .optional = shape->count > 8});
    }
    sheet_point(sheet, ORIGIN, word("0"), INK, sheet->scene->probe);
}

static void compose(Picture *picture) {
    for (int k = 0; k < scene_family_count(&picture->scene); k++) {
        Family family = scene_family(&picture->scene, k);
        picture_add_pane(picture, family, word("x = Σψᵢvᵢ, %s", family_name(family).text))->tinted =
            true;
    }
    if (note_polygon(picture) && note_probe(picture)) note_combination(picture);
}

const View ARROWS_VIEW = {
    .traits =
        TAKES_FAMILY | TAKES_COMPARISON | TAKES_ARROWS | TAKES_PROBE | NEEDS_PROBE | IS_SPATIAL,
    .meaning = "each vertex times its share ψ, as an arrow. Head to tail, they end at x.",
    .subject = "A point x as the sum of the vertices vᵢ, each times its spherical barycentric "
               "coordinate ψᵢ",
    .compose = compose,
    .draw = draw};
