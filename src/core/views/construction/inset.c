/* The inset beside the sphere. From top to bottom it has a title, a square chart of the polygon
 * projected around x, and the worked formula of one weight. With the legend on, the chart has both
 * projections, and words beneath explain them. In a narrow picture the formula goes into a strip
 * under the sphere. */
#include "construction.h"

typedef struct {
    Box box;
    double scale;
} Chart;

static Point on_chart(Chart chart, Point p) {
    return (Point){box_centre(chart.box).x + p.x * chart.scale,
                   box_centre(chart.box).y - p.y * chart.scale};
}

static void draw_weight(Sheet *sheet, Plane plane, Chart chart) {
    Fan fan = projected_fan(sheet->scene, plane, shown_vertex(sheet->scene));
    weight_draw(sheet, (Fan){box_centre(chart.box), on_chart(chart, fan.before),
                             on_chart(chart, fan.own), on_chart(chart, fan.after)});
}

static void draw_images(Sheet *sheet, Plane plane, Chart chart, bool shows_weight) {
    Canvas *canvas = sheet->canvas;
    const Shape *shape = sheet->scene->shape;
    Point middle = box_centre(chart.box);
    bool both = sheet->scene->legend;
    for (size_t i = 0; both && i < shape->count; i += spoke_stride(shape))
        pen_segment(canvas, chart.box, middle,
                    on_chart(chart, gnomonic(plane, shape_at(shape, i))));
    pen_stroke(canvas, FAINT, 0.8, LINE_SOLID);
    for (int is_orthographic = 0; is_orthographic < 2; is_orthographic++) {
        if (!both && is_orthographic == family_projects(sheet->scene->family)) continue;
        Colour ink = is_orthographic ? ORTHOGRAPHIC_INK : GNOMONIC_INK;
        for (size_t i = 0; i < shape->count; i++) {
            Point ends[2] = {orthographic(plane, shape_at(shape, i)),
                             orthographic(plane, shape_at(shape, i + 1))};
            if (!is_orthographic &&
                !gnomonic_edge(plane, shape_at(shape, i), shape_at(shape, i + 1), ends))
                continue;
            pen_segment(canvas, chart.box, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
            sheet_occupy_segment(sheet, on_chart(chart, ends[0]), on_chart(chart, ends[1]));
        }
        pen_stroke(canvas, ink, 1.5,
                   is_orthographic || canvas->look.theme != THEME_PRINT ? LINE_SOLID : LINE_DASHED);
        for (size_t i = 0; shape->count <= MOST_SPOKES && i < shape->count; i++) {
            Point place = on_chart(
                chart, (is_orthographic ? orthographic : gnomonic)(plane, shape_at(shape, i)));
            pen_dot(canvas, place, 3, ink, PAPER);
            /* A vertex is named once: on the gnomonic image, unless that is off the chart. */
            bool far =
                !box_contains(chart.box, on_chart(chart, gnomonic(plane, shape_at(shape, i))));
            if (!both || is_orthographic == far)
                sheet_label(sheet, (Label){symbol("v", i), SMALL_LABEL_STYLE(INK), place,
                                           bearing_between(middle, place), 5,
                                           .optional = shape->count > 12});
        }
    }
    if (shows_weight) draw_weight(sheet, plane, chart);
    pen_dot(canvas, middle, 3.6, PROBE_INK, PAPER);
    sheet_label(sheet,
                (Label){word("x"), SMALL_LABEL_STYLE(PROBE_INK), middle, 0, 5, .optional = false});
}

static const char WHY[] = "The same directions, other lengths. With MV the lengths cancel, so NC "
                          "and CC coincide. With WC they do not.";

static void explain_images(Canvas *canvas, TextStyle style, Point below) {
    style.colour = GNOMONIC_INK;
    text_draw(canvas, style,
              canvas->look.theme == THEME_PRINT ? "dashed: gnomonic image (CC)"
                                                : "gnomonic image (CC)",
              below, 0.5);
    style.colour = ORTHOGRAPHIC_INK;
    text_draw(canvas, style, "orthographic image (NC)", (Point){below.x, below.y + 19}, 0.5);
}

static void draw_chart(Canvas *canvas, const Picture *picture, Box box) {
    const Scene *scene = &picture->scene;
    Pane flat = {.lens.box = box};
    Plane plane = plane_at(&picture->panes->lens, scene->probe);
    double near = image_extent(scene->shape, plane, orthographic);
    double far = scene->legend || family_projects(scene->family)
                     ? image_extent(scene->shape, plane, gnomonic)
                     : near;
    Sheet sheet = sheet_open(canvas, picture, &flat);
    draw_images(&sheet, plane, (Chart){box, (box.width / 2 - 22) / fmin(far, 2.6 * near)},
                has_planar_formula(scene));
    sheet_close(&sheet);
    pen_box(canvas, box, 0);
    pen_stroke(canvas, FAINT, 0.8, LINE_SOLID);
}

bool inset_has_chart(const Scene *scene) {
    return scene->legend || scene->family.method != SPHBARY_CF;
}

void inset_draw_with(Canvas *canvas, const Picture *picture, const WorkedFormula *worked) {
    Box column = picture->inset;
    const Scene *scene = &picture->scene;
    TextStyle style = {FACE_SERIF, fmin(14.5, floor(column.width / 6.4) / 2), INK, column.width,
                       .wraps = true};
    Box strip = picture->formula;
    if (strip.height > 0) {
        if (worked)
            worked_formula_draw(canvas, worked, (Point){box_centre(strip).x, strip.y},
                                STRIP_FONT_SIZE, strip.width);
        worked = NULL;
        style.size = fmin(14.5, floor(column.width / 5.4) / 2);
    }
    if (column.width < 60) return;
    double formula = strip.height > 0 ? 10 : worked_formula_height(canvas, style.size);
    Point at = box_centre(column);
    if (!inset_has_chart(scene)) {
        if (worked)
            worked_formula_draw(canvas, worked, (Point){at.x, at.y - formula / 2}, style.size,
                                column.width);
        return;
    }
    double words = 30 + formula + (scene->legend ? 44 : 0);
    double why = text_size(canvas, style, WHY).y;
    bool says_why = scene->legend && column.height - words - why >= 0.8 * column.width;
    if (says_why) words += why;
    double side = fmin(column.width - 2, column.height - words);
    if (side < 40) return;
    at.y = round(column.y + (column.height - side - words) / 2);
    text_draw(canvas, style,
              scene->legend                    ? "The tangent plane at x, flat"
              : family_projects(scene->family) ? "The plane, from above"
                                               : "Q, from above x",
              at, 0.5);
    draw_chart(canvas, picture, (Box){round(at.x - side / 2), at.y + 24, side, side});
    at.y += 29 + side;
    if (worked) worked_formula_draw(canvas, worked, at, style.size, column.width);
    at.y += formula;
    if (scene->legend) explain_images(canvas, style, at);
    if (says_why) text_draw(canvas, style, WHY, (Point){at.x, at.y + 43}, 0.5);
}

void inset_draw(Canvas *canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    WorkedFormula worked = planar_formula(scene, shown_vertex(scene), 1);
    inset_draw_with(canvas, picture, has_planar_formula(scene) ? &worked : NULL);
}
