/* CF's arcs and angles, on the sphere. */
#include "construction.h"

enum { WEDGE_STEPS = 16 };

/* The lesser angle at `apex` between the arcs to two points. */
static void draw_angle(Sheet *sheet, Vec3 apex, Vec3 from, Vec3 to, double radius,
                       const Word *name) {
    cairo_t *cr = sheet->canvas.cr;
    const Lens *lens = sheet->lens;
    Vec3 first = tangent_towards(apex, from);
    Vec3 last = tangent_towards(apex, to);
    Point corner = lens_project(lens, apex);
    if (!vec3_normalize(&first) || !vec3_normalize(&last) || lens_facing(lens, apex) < 0 ||
        !box_contains(lens->box, corner))
        return;
    double angle = atan2(vec3_dot(apex, vec3_cross(first, last)), vec3_dot(first, last));
    double reach =
        fmin(radius / lens->radius, 0.45 * fmin(arc_length(apex, from), arc_length(apex, to)));
    Point rim[WEDGE_STEPS + 1];
    for (int k = 0; k <= WEDGE_STEPS; k++) {
        double turn = angle * k / WEDGE_STEPS;
        Vec3 way =
            vec3_add_scaled(vec3_scale(first, cos(turn)), vec3_cross(apex, first), sin(turn));
        rim[k] = lens_project(lens, vec3_unit(vec3_add_scaled(apex, way, reach)));
        cairo_line_to(cr, rim[k].x, rim[k].y);
        sheet_occupy(sheet, box_around(rim[k], 0, 0));
    }
    cairo_line_to(cr, corner.x, corner.y);
    cairo_close_path(cr);
    set_colour(cr, faded(name ? SECOND_FAMILY : FAINT, name ? 0.45F : 0.18F));
    cairo_fill_preserve(cr);
    pen_stroke(cr, name ? GNOMONIC_INK : FAINT, 1, LINE_SOLID);
    Point middle = rim[WEDGE_STEPS / 2];
    if (name)
        sheet_label(sheet, (Label){*name, LABEL_STYLE(WARNING), middle,
                                   bearing_between(corner, middle), 4, false});
}

static void draw_arc(Sheet *sheet, size_t vertex, bool shown) {
    Vec3 x = sheet->scene->probe;
    Vec3 v = shape_at(sheet->scene->shape, vertex);
    Pen pen = pen_on(sheet->canvas.cr, sheet->lens, SIDE_FRONT);
    pen_arc(&pen, x, v);
    pen_lift(&pen);
    pen_stroke(sheet->canvas.cr, shown ? ACCENT : faded(ACCENT, 0.55F), shown ? 2.2 : 1.1,
               LINE_SOLID);
    sheet_occupy_arc(sheet, x, v);
    Vec3 middle = arc_point(x, v, 0.56);
    Point place = lens_project(sheet->lens, middle);
    if (lens_facing(sheet->lens, middle) > 0)
        sheet_label(sheet, (Label){symbol("θ", vertex),
                                   shown ? LABEL_STYLE(ACCENT) : SMALL_LABEL_STYLE(ACCENT), place,
                                   bearing_between(place, lens_project(sheet->lens, v)) + PI / 2, 4,
                                   !shown});
}

void angles_draw(Sheet *sheet) {
    const Scene *scene = sheet->scene;
    const Shape *shape = scene->shape;
    size_t n = shape->count;
    size_t shown = shown_vertex(scene);
    for (size_t i = 0; i < n; i++) {
        bool near = i == shown || (i + 1) % n == shown || i == (shown + 1) % n;
        if (!near && n > MOST_SPOKES) continue;
        Vec3 v = shape_at(shape, i);
        const Word names[] = {symbol("α", i), symbol("γ", i), symbol("δ", i)};
        if (scene->family.weights == SPHBARY_MV) {
            draw_angle(sheet, scene->probe, v, shape_at(shape, i + 1),
                       i == shown             ? 40
                       : (i + 1) % n == shown ? 33
                                              : 22,
                       i == shown || (i + 1) % n == shown ? &names[0] : NULL);
        } else {
            draw_angle(sheet, v, scene->probe, shape_at(shape, i + n - 1), i == shown ? 33 : 20,
                       i == shown ? &names[1] : NULL);
            draw_angle(sheet, v, scene->probe, shape_at(shape, i + 1), i == shown ? 40 : 25,
                       i == shown ? &names[2] : NULL);
        }
        draw_arc(sheet, i, i == shown);
    }
}
