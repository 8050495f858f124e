#include "images.h"
#include "weight.h"

typedef struct {
    Box box;
    double scale;
} Chart;

static Point on_chart(Chart chart, Point p) {
    return (Point){box_centre(chart.box).x + p.x * chart.scale,
                   box_centre(chart.box).y - p.y * chart.scale};
}

static void draw_weight(Sheet *sheet, Plane plane, Chart chart) {
    const Shape *shape = sheet->scene->shape;
    Point (*image)(Plane, Vec3) = family_projects(sheet->scene->family) ? gnomonic : orthographic;
    Point corners[3];
    for (size_t k = 0; k < 3; k++)
        corners[k] = on_chart(chart, image(plane, shape_at(shape, (shown_vertex(sheet->scene) +
                                                                   shape->count - 1 + k) %
                                                                      shape->count)));
    weight_draw(sheet, (Fan){box_centre(chart.box), corners[0], corners[1], corners[2]});
}

/* With a weight to show, only the family's own image is drawn. */
static void draw_images(Sheet *sheet, Plane plane, Chart chart, bool weighs) {
    Canvas *canvas = sheet->canvas;
    const Shape *shape = sheet->scene->shape;
    Point middle = box_centre(chart.box);
    for (size_t i = 0; !weighs && i < shape->count; i += spoke_stride(shape))
        pen_segment(canvas, chart.box, middle,
                    on_chart(chart, gnomonic(plane, shape_at(shape, i))));
    pen_stroke(canvas, FAINT, 0.8, LINE_SOLID);
    for (int flat = 0; flat < 2; flat++) {
        if (weighs && flat == family_projects(sheet->scene->family)) continue;
        Colour ink = flat ? ORTHOGRAPHIC_INK : GNOMONIC_INK;
        for (size_t i = 0; i < shape->count; i++) {
            Point ends[2] = {orthographic(plane, shape_at(shape, i)),
                             orthographic(plane, shape_at(shape, i + 1))};
            if (!flat && !gnomonic_edge(plane, shape_at(shape, i), shape_at(shape, i + 1), ends))
                continue;
            pen_segment(canvas, chart.box, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
            sheet_occupy_segment(sheet, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
        }
        pen_stroke(canvas, ink, 1.5,
                   flat || canvas->look.theme != THEME_PRINT ? LINE_SOLID : LINE_DASHED);
        for (size_t i = 0; shape->count <= MOST_SPOKES && i < shape->count; i++) {
            Point place =
                on_chart(chart, (flat ? orthographic : gnomonic)(plane, shape_at(shape, i)));
            pen_dot(canvas, place, 3, ink, PAPER);
            bool far =
                !box_contains(chart.box, on_chart(chart, gnomonic(plane, shape_at(shape, i))));
            if (weighs || flat == far)
                sheet_label(sheet, (Label){symbol("v", i), SMALL_LABEL_STYLE(INK), place,
                                           bearing_between(middle, place), 5, shape->count > 12});
        }
    }
    if (weighs) draw_weight(sheet, plane, chart);
    pen_dot(canvas, middle, 3.6, PROBE_INK, PAPER);
    sheet_label(sheet, (Label){word("x"), SMALL_LABEL_STYLE(PROBE_INK), middle, 0, 5, false});
}

static const char WHY[] = "The same directions, other lengths. MV weights do not notice, so NC and "
                          "CC coincide. WC weights do.";

static void explain_images(Canvas *canvas, TextStyle style, Point below) {
    text_draw(canvas, style, WHY, (Point){below.x, below.y + 43}, 0.5);
    style.colour = GNOMONIC_INK;
    text_draw(canvas, style,
              canvas->look.theme == THEME_PRINT ? "dashed: from the centre (CC)"
                                                : "seen from the centre (CC)",
              below, 0.5);
    style.colour = ORTHOGRAPHIC_INK;
    text_draw(canvas, style, "seen from far away (NC)", (Point){below.x, below.y + 19}, 0.5);
}

static Word outcome_of(const Scene *scene) {
    size_t i = shown_vertex(scene);
    return word(family_projects(scene->family) ? "%s is %s over the sum of all weights."
                                               : "%s is in proportion to %s.",
                symbol(family_projects(scene->family) ? "λ" : "φ", i).text, symbol("w", i).text);
}

void inset_draw(Canvas *canvas, const Picture *picture) {
    Box column = picture->inset;
    const Scene *scene = &picture->scene;
    TextStyle style = {FACE_SERIF, fmin(14.5, floor(column.width / 6.6) / 2), INK, column.width,
                       .wraps = true};
    if (column.width < 60) return;
    Fan fan;
    bool weighs = fan_of(scene, &fan);
    double formula = weight_formula(canvas, scene, (Point){0, 0}, style.size, false);
    double words = weighs ? 34 + formula + text_size(canvas, style, outcome_of(scene).text).y
                          : 72 + text_size(canvas, style, WHY).y;
    double side = fmin(column.width - 2, column.height - words);
    if (side < 40) return;
    Pane flat = {.lens.box = {round(box_centre(column).x - side / 2),
                              round(column.y + (column.height - side - words) / 2 + 24), side,
                              side}};
    Plane plane = plane_at(&picture->panes->lens, scene->probe);
    double near = image_extent(scene->shape, plane, orthographic);
    double far = weighs && !family_projects(scene->family)
                     ? near
                     : image_extent(scene->shape, plane, gnomonic);
    Chart chart = {flat.lens.box, (side / 2 - 20) / fmin(far, 2.6 * near)};
    Sheet sheet = sheet_open(canvas, picture, &flat);
    draw_images(&sheet, plane, chart, weighs);
    sheet_close(&sheet);
    pen_box(canvas, chart.box, 0);
    pen_stroke(canvas, FAINT, 0.8, LINE_SOLID);
    Point below = {box_centre(column).x, chart.box.y + side + 5};
    text_draw(canvas, style,
              !weighs                          ? "The flat images around x"
              : family_projects(scene->family) ? "The image in the plane"
                                               : "Q, seen along its axis",
              (Point){below.x, chart.box.y - 24}, 0.5);
    if (!weighs) {
        explain_images(canvas, style, below);
        return;
    }
    weight_formula(canvas, scene, below, style.size, true);
    text_draw(canvas, style, outcome_of(scene).text, (Point){below.x, below.y + formula}, 0.5);
}
