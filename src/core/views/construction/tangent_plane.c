/* The construction of CC: rays from the sphere's centre project the polygon onto the tangent plane
 * at x. If λ are the planar coordinates of x there, then ψᵢ = λᵢ / (vᵢ · x). */
#include "construction.h"

#include "core/field/flatten.h"

/* The largest patch of the plane that is drawn: its half width and half height, in sphere radii. */
#define WIDEST_PLANE 1.35
#define TALLEST_PLANE 1.05

static Vec3 plane_to_space(Plane plane, Point p) {
    return vec3_add_scaled(vec3_add_scaled(plane.x, plane.axes.u, p.x), plane.axes.v, p.y);
}

static void draw_patch(Sheet *sheet, Plane plane, Point half) {
    Canvas *canvas = sheet->canvas;
    const Point corners[] = {{-half.x, -half.y}, {half.x, -half.y}, half, {-half.x, half.y}};
    for (int k = 0; sheet->lens->radius * half.x < 1e5 && k < 4; k++) {
        Point p = lens_project(sheet->lens, plane_to_space(plane, corners[k]));
        if (fabs(p.x) + fabs(p.y) < 1e6) path_line(canvas, p);
    }
    pen_fill(canvas, faded(SECOND_FAMILY, 0.09F));
    for (int k = 0; k < 4; k++)
        sheet_line(sheet, plane_to_space(plane, corners[k]),
                   plane_to_space(plane, corners[(k + 1) % 4]), faded(GNOMONIC_INK, 0.4F), 0.8,
                   LINE_SOLID);
}

/* A ray that meets the patch ends in a dot. Any other is an arrow. */
static void draw_ray(Sheet *sheet, Plane plane, Box patch, size_t vertex) {
    const Lens *lens = sheet->lens;
    Vec3 v = shape_at(sheet->scene->shape, vertex);
    Point image = gnomonic(plane, v);
    bool meets = vec3_dot(v, plane.x) > 0;
    if (meets && box_contains(patch, image)) {
        sheet_line(sheet, ORIGIN, plane_to_space(plane, image), FAINT, 1, LINE_SOLID);
        pen_dot(sheet->canvas, lens_project(lens, plane_to_space(plane, image)), 3.4, GNOMONIC_INK,
                PAPER);
        return;
    }
    Point start = lens_project(lens, ORIGIN);
    Point tip = lens_project(lens, vec3_scale(v, 1.38));
    Colour ink = meets ? MUTED : FAULT;
    pen_arrow(sheet->canvas, lens->box, start, tip, ink, 1.3);
    sheet_occupy_segment(sheet, start, tip);
    if (!meets)
        sheet_annotate(sheet, (Label){word("misses"), SMALL_LABEL_STYLE(ink), tip, PI / 2, 6,
                                      .optional = sheet->scene->shape->count > 12});
}

static void draw(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    Plane plane = plane_at(sheet->lens, sheet->scene->probe);
    double needed = (is_small(shape) ? 1.3 : 1.12) * image_extent(shape, plane, gnomonic);
    Point half = {fmin(WIDEST_PLANE, needed), fmin(TALLEST_PLANE, needed)};
    Box patch = box_around((Point){0, 0}, 2 * half.x, 2 * half.y);
    draw_patch(sheet, plane, half);
    for (size_t i = 0; i < shape->count; i++) {
        Point ends[2];
        if (!gnomonic_edge(plane, shape_at(shape, i), shape_at(shape, i + 1), ends) ||
            !clip_segment(patch, &ends[0], &ends[1]))
            continue;
        for (int k = 0; k < 2; k++)
            ends[k] = lens_project(sheet->lens, plane_to_space(plane, ends[k]));
        pen_segment(sheet->canvas, sheet->lens->box, ends[0], ends[1]);
        sheet_occupy_segment(sheet, ends[0], ends[1]);
    }
    pen_stroke(sheet->canvas, GNOMONIC_INK, shape->count > MOST_SPOKES ? 1 : 2, LINE_SOLID);
    for (size_t i = 0; i < shape->count; i += spoke_stride(shape)) draw_ray(sheet, plane, patch, i);
    sheet_line(sheet, ORIGIN, plane.x, faded(PROBE_INK, 0.7F), 1, LINE_DASHED);
    sheet_point(sheet, ORIGIN, word("0"), INK, plane.x);
}

static void explain_projection(Picture *picture, size_t i, const Reading *reading) {
    const Scene *scene = &picture->scene;
    double least;
    Word far = symbol("v", farthest_vertex(scene->shape, scene->probe, &least));
    Word angle = fixed(acos(fmin(1, least)) / DEGREE, 1);
    if (reading->location == SPHBARY_UNDEFINED) {
        note_add(picture, NOTE_WARNING,
                 "%s is %s° from x. From 90° on, its ray never meets the tangent plane, so CC ends "
                 "there.",
                 far.text, angle.text);
        return;
    }
    double cosine = vec3_dot(shape_at(scene->shape, i), scene->probe);
    note_add(picture, NOTE_PLAIN,
             "With λ the planar coordinates of x, %s = %s / (%s · x) = %s "
             "/ %s = %s.",
             symbol("ψ", i).text, symbol("λ", i).text, symbol("v", i).text,
             fixed(reading->psi[i] * cosine, 4).text, fixed(cosine, 4).text,
             fixed(reading->psi[i], 4).text);
    if (is_small(scene->shape))
        note_add(picture, NOTE_PLAIN, "So small a polygon all but lies in the plane.");
    if (least < 0.4)
        note_add(picture, NOTE_WARNING, "%s is %s° from x: at 90° its image runs off to infinity.",
                 far.text, angle.text);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (!construction_begin(picture, "the tangent plane at x")) return;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    explain_projection(picture, shown_vertex(scene), &reading);
}

static void leave_room_for_plane(const Scene *scene, Camera *camera) {
    camera->zoom = 0.7;
    camera->pan = (Point){0.16, 0.36};
    frame_if_small(scene, camera);
}

static void fill_legend(Legend *legend, const Picture *picture, const Pane *pane) {
    const Scene *scene = &picture->scene;
    bool beyond =
        image_extent(scene->shape, plane_at(&pane->lens, scene->probe), gnomonic) > TALLEST_PLANE;
    legend_add(legend, MARK_LINE, FAINT,
               word("ray from the centre%s", beyond ? " (an arrow goes on out of sight)" : ""));
    legend_add(legend, MARK_LINE, GNOMONIC_INK, word("projected polygon"));
}

const View TANGENT_PLANE_VARIANT = {.traits = CONSTRUCTION_TRAITS | IS_SPATIAL,
                                    .frame = leave_room_for_plane,
                                    .compose = compose,
                                    .draw = draw,
                                    .fill_legend = fill_legend,
                                    .draw_inset = inset_draw,
                                    .inset_has_chart = inset_has_chart,
                                    .inset_share = INSET_SHARE};
