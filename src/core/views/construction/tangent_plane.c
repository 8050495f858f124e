/* The polygon's images in the tangent plane at x: in space for CC, and flat in the inset. */
#include "construction.h"

#include "core/field/flatten.h"

/* Half the sides of the most that is drawn of the plane. */
#define WIDEST_PLANE 1.35
#define TALLEST_PLANE 1.05

typedef struct {
    Vec3 x;
    Tangents axes;
} Plane;

/* Turned so that its first axis runs to the right on the screen. */
static Plane plane_at(const Lens *lens, Vec3 x) {
    Vec3 right = vec3_add_scaled(lens->right, x, -vec3_dot(lens->right, x));
    if (vec3_length(right) < 0.01) return (Plane){x, tangents_at(x)};
    return (Plane){x, {vec3_unit(right), vec3_cross(x, vec3_unit(right))}};
}

static Point orthographic(Plane plane, Vec3 v) {
    Vec3 offset = vec3_sub(v, plane.x);
    return (Point){vec3_dot(offset, plane.axes.u), vec3_dot(offset, plane.axes.v)};
}

/* A vertex with no image is taken far out in its direction. */
static Point gnomonic(Plane plane, Vec3 v) {
    Point flat = orthographic(plane, v);
    double cosine = fmax(vec3_dot(v, plane.x), 1e-6);
    return (Point){flat.x / cosine, flat.y / cosine};
}

/* The image of as much of an edge as has one. */
static bool gnomonic_edge(Plane plane, Vec3 from, Vec3 to, Point ends[2]) {
    double here = vec3_dot(from, plane.x);
    double there = vec3_dot(to, plane.x);
    if (here <= 0 && there <= 0) return false;
    Vec3 limit = here <= 0 || there <= 0 ? arc_point(from, to, here / (here - there)) : from;
    ends[0] = gnomonic(plane, here > 0 ? from : limit);
    ends[1] = gnomonic(plane, there > 0 ? to : limit);
    return true;
}

static double extent(const Shape *shape, Plane plane, Point (*image)(Plane, Vec3)) {
    double most = 0;
    for (size_t i = 0; i < shape->count; i++) {
        Point p = image(plane, shape_at(shape, i));
        most = fmax(most, fmax(fabs(p.x), fabs(p.y)));
    }
    return most;
}

static Vec3 in_space(Plane plane, Point p) {
    return vec3_add_scaled(vec3_add_scaled(plane.x, plane.axes.u, p.x), plane.axes.v, p.y);
}

static void draw_patch(Sheet *sheet, Plane plane, Point half) {
    cairo_t *cr = sheet->canvas.cr;
    const Point corners[] = {{-half.x, -half.y}, {half.x, -half.y}, half, {-half.x, half.y}};
    for (int k = 0; sheet->lens->radius * half.x < 1e5 && k < 4; k++) {
        Point p = lens_project(sheet->lens, in_space(plane, corners[k]));
        if (fabs(p.x) + fabs(p.y) < 1e6) cairo_line_to(cr, p.x, p.y);
    }
    pen_fill(cr, faded(SECOND_FAMILY, 0.09F));
    for (int k = 0; k < 4; k++)
        sheet_line(sheet, in_space(plane, corners[k]), in_space(plane, corners[(k + 1) % 4]),
                   faded(GNOMONIC_INK, 0.4F), 0.8, LINE_SOLID);
}

static void draw_ray(Sheet *sheet, Plane plane, Box patch, size_t vertex) {
    const Lens *lens = sheet->lens;
    Vec3 v = shape_at(sheet->scene->shape, vertex);
    Point image = gnomonic(plane, v);
    bool meets = vec3_dot(v, plane.x) > 0;
    if (meets && box_contains(patch, image)) {
        sheet_line(sheet, ORIGIN, in_space(plane, image), FAINT, 1, LINE_SOLID);
        pen_dot(sheet->canvas.cr, lens_project(lens, in_space(plane, image)), 3.4, GNOMONIC_INK,
                PAPER);
        return;
    }
    Point start = lens_project(lens, ORIGIN);
    Point tip = lens_project(lens, vec3_scale(v, 1.38));
    Colour ink = meets ? GNOMONIC_INK : FAULT;
    pen_arrow(sheet->canvas.cr, lens->box, start, tip, ink, 1.3);
    sheet_occupy_segment(sheet, start, tip);
    sheet_remark(sheet,
                 (Label){meets ? word("image at %s", rounded(hypot(image.x, image.y), 2).text)
                               : word("no image"),
                         SMALL_LABEL_STYLE(ink), tip, PI / 2, 6, sheet->scene->shape->count > 12});
}

void tangent_plane_draw(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    Plane plane = plane_at(sheet->lens, sheet->scene->probe);
    double needed = 1.12 * extent(shape, plane, gnomonic);
    Point half = {fmin(WIDEST_PLANE, needed), fmin(TALLEST_PLANE, needed)};
    Box patch = box_around((Point){0, 0}, 2 * half.x, 2 * half.y);
    draw_patch(sheet, plane, half);
    for (size_t i = 0; i < shape->count; i++) {
        Point ends[2];
        if (!gnomonic_edge(plane, shape_at(shape, i), shape_at(shape, i + 1), ends) ||
            !clip_segment(patch, &ends[0], &ends[1]))
            continue;
        for (int k = 0; k < 2; k++) ends[k] = lens_project(sheet->lens, in_space(plane, ends[k]));
        pen_segment(sheet->canvas.cr, sheet->lens->box, ends[0], ends[1]);
        sheet_occupy_segment(sheet, ends[0], ends[1]);
    }
    pen_stroke(sheet->canvas.cr, GNOMONIC_INK, shape->count > MOST_SPOKES ? 1 : 2, LINE_SOLID);
    for (size_t i = 0; i < shape->count; i += spoke_stride(shape)) draw_ray(sheet, plane, patch, i);
    sheet_line(sheet, ORIGIN, plane.x, faded(PROBE_INK, 0.7F), 1, LINE_DASHED);
    sheet_point(sheet, ORIGIN, word("0"), INK, plane.x);
}

typedef struct {
    Box box;
    double scale;
} Chart;

static Point on_chart(Chart chart, Point p) {
    return (Point){box_centre(chart.box).x + p.x * chart.scale,
                   box_centre(chart.box).y - p.y * chart.scale};
}

static void draw_images(Sheet *sheet, Plane plane, Chart chart) {
    cairo_t *cr = sheet->canvas.cr;
    const Shape *shape = sheet->scene->shape;
    Point middle = box_centre(chart.box);
    for (size_t i = 0; i < shape->count; i += spoke_stride(shape))
        pen_segment(cr, chart.box, middle, on_chart(chart, gnomonic(plane, shape_at(shape, i))));
    pen_stroke(cr, FAINT, 0.8, LINE_SOLID);
    for (int flat = 0; flat < 2; flat++) {
        Colour ink = flat ? ORTHOGRAPHIC_INK : GNOMONIC_INK;
        for (size_t i = 0; i < shape->count; i++) {
            Point ends[2] = {orthographic(plane, shape_at(shape, i)),
                             orthographic(plane, shape_at(shape, i + 1))};
            if (!flat && !gnomonic_edge(plane, shape_at(shape, i), shape_at(shape, i + 1), ends))
                continue;
            pen_segment(cr, chart.box, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
            sheet_occupy_segment(sheet, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
        }
        pen_stroke(cr, ink, 1.5, LINE_SOLID);
        for (size_t i = 0; shape->count <= MOST_SPOKES && i < shape->count; i++) {
            Point place =
                on_chart(chart, (flat ? orthographic : gnomonic)(plane, shape_at(shape, i)));
            pen_dot(cr, place, 3, ink, PAPER);
            bool far =
                !box_contains(chart.box, on_chart(chart, gnomonic(plane, shape_at(shape, i))));
            if (flat == far)
                sheet_label(sheet, (Label){symbol("v", i), SMALL_LABEL_STYLE(INK), place,
                                           bearing_between(middle, place), 5, shape->count > 12});
        }
    }
    pen_dot(cr, middle, 3.6, PROBE_INK, PAPER);
    sheet_label(sheet, (Label){word("x"), SMALL_LABEL_STYLE(PROBE_INK), middle, 0, 5, false});
}

void inset_draw(Canvas canvas, const Picture *picture) {
    Box column = picture->inset;
    const Shape *shape = picture->scene.shape;
    static const char WHY[] = "The same directions, other lengths. MV weights do not notice, so NC "
                              "and CC coincide. WC weights do.";
    TextStyle style = {FACE_SERIF, fmin(14.5, floor(column.width / 5.6) / 2), INK, column.width,
                       .wraps = true};
    if (column.width < 60) return;
    double words = 72 + text_size(canvas.type, style, WHY).y;
    double side = fmin(column.width - 2, column.height - words);
    if (side < 40) return;
    Pane flat = {.lens.box = {round(box_centre(column).x - side / 2),
                              round(column.y + (column.height - side - words) / 2 + 24), side,
                              side}};
    Plane plane = plane_at(&picture->panes->lens, picture->scene.probe);
    double near = extent(shape, plane, orthographic);
    Chart chart = {flat.lens.box,
                   (side / 2 - 20) / (fmin(extent(shape, plane, gnomonic), 2.6 * near))};
    Sheet sheet = sheet_open(canvas, picture, &flat);
    draw_images(&sheet, plane, chart);
    sheet_close(&sheet);
    pen_box(canvas.cr, chart.box, 0);
    pen_stroke(canvas.cr, FAINT, 0.8, LINE_SOLID);

    Point below = {box_centre(column).x, chart.box.y + side + 5};
    text_draw(canvas, style, "The tangent plane at x, flat", (Point){below.x, chart.box.y - 24},
              0.5);
    text_draw(canvas, style, WHY, (Point){below.x, below.y + 43}, 0.5);
    style.colour = GNOMONIC_INK;
    text_draw(canvas, style, "gnomonic image (CC)", below, 0.5);
    style.colour = ORTHOGRAPHIC_INK;
    text_draw(canvas, style, "orthographic image (NC)", (Point){below.x, below.y + 19}, 0.5);
}
