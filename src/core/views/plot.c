#include "plot.h"

#include "core/draw/ramp.h"
#include "core/field/flatten.h"

#define TICK 4.0
#define TICK_STYLE ((TextStyle){FACE_SERIF, 14, INK, .halo = false})
#define AXIS_STYLE ((TextStyle){FACE_SERIF, 16, INK, .halo = false})
#define GRID_INK HEX(0xE4E8EF)

/* In a box narrower than this, the name of the y axis goes above its ticks. */
#define NARROW_BOX 260.0

/* Ticks stand at the multiples of `step` from `low` to `high`. */
typedef struct {
    double low, high, step;
    bool is_log;
} Axis;

static double share_of(Axis axis, double value) {
    return (value - axis.low) / (axis.high - axis.low);
}

static int tick_count(Axis axis) {
    return (int)(floor(axis.high / axis.step + 1e-6) - ceil(axis.low / axis.step - 1e-6)) + 1;
}

static double tick_at(Axis axis, int k) {
    return (ceil(axis.low / axis.step - 1e-6) + k) * axis.step;
}

static Word tick_name(Axis axis, int k) {
    double value = tick_at(axis, k);
    if (!axis.is_log) return on_scale(value, axis.step);
    return axis.step >= 1 ? scientific(pow(10, value))
                          : resolved(pow(10, value), 2, pow(10, value) * axis.step);
}

/* One tick alone gives no scale, so this makes the step finer until there are two. */
static Axis with_two_ticks(Axis axis) {
    while (axis.high > axis.low && tick_count(axis) < 2) axis.step = round_step(axis.step / 2.5);
    return axis;
}

/* The y axis, with a tick about every 48 points. A constant curve gets a range of 1 around its
 * value, and a plot without values runs from 0 to 1. */
static Axis value_axis(Band range, bool fixed, bool is_log, double height) {
    if (!(range.high - range.low > 1e-12 * fmax(1, fabs(range.high))))
        range = range.low <= range.high ? (Band){range.low - 0.5, range.high + 0.5} : (Band){0, 1};
    double step = round_step((range.high - range.low) / CLAMP(height / 48, 2, 8));
    if (is_log) step = fmax(1, step);
    if (fixed) return with_two_ticks((Axis){range.low, range.high, step, is_log});
    return (Axis){floor(range.low / step + 1e-6) * step, ceil(range.high / step - 1e-6) * step,
                  step, is_log};
}

static void draw_line(Canvas *canvas, Point from, Point to, Colour colour) {
    path_move(canvas, from);
    path_line(canvas, to);
    pen_stroke(canvas, colour, 0.8, LINE_SOLID);
}

/* Draws a text centred on `at`, or as near to that as keeps it within the box. */
static void draw_within(Canvas *canvas, TextStyle style, const char *text, Point at, Box box) {
    double half = text_size(canvas, style, text).x / 2 + 2;
    at.x = fmax(box.x + half, fmin(at.x, box.x + box.width - half));
    text_draw(canvas, style, text, at, 0.5);
}

static double widest_tick(Canvas *canvas, Axis axis) {
    double widest = 0;
    for (int k = 0; k < tick_count(axis); k++)
        widest = fmax(widest, text_size(canvas, TICK_STYLE, tick_name(axis, k).text).x);
    return widest;
}

/* The x axis, with a tick about every 60 points, or fewer if their labels are long. */
static Axis length_axis(Canvas *canvas, const Series *series, double width) {
    Axis axis = {series->rows->x / series->x_unit, arrlast(series->rows).x / series->x_unit, 0,
                 series->is_log_x};
    double length = axis.high - axis.low;
    axis.step = round_step(length / CLAMP(width / 60, 1, 8));
    axis.step = fmax(axis.step, round_step(length * (widest_tick(canvas, axis) + 12) / width));
    if (axis.is_log) axis.step = fmax(1, axis.step);
    return with_two_ticks(axis);
}

static void draw_axes(Canvas *canvas, const Series *series, Box box, Box frame, Axis up) {
    Axis along = length_axis(canvas, series, frame.width);
    double bottom = frame.y + frame.height;
    for (int k = 0; k < tick_count(up); k++) {
        double value = tick_at(up, k);
        double y = bottom - frame.height * share_of(up, value);
        draw_line(canvas, (Point){frame.x, y}, (Point){frame.x + frame.width, y},
                  fabs(value) < up.step / 2 && !up.is_log ? FAINT : GRID_INK);
        draw_line(canvas, (Point){frame.x - TICK, y}, (Point){frame.x, y}, INK);
        text_draw(canvas, TICK_STYLE, tick_name(up, k).text, (Point){frame.x - TICK - 4, y}, 1);
    }
    for (int k = 0; k < tick_count(along); k++) {
        double x = frame.x + frame.width * share_of(along, tick_at(along, k));
        draw_line(canvas, (Point){x, bottom}, (Point){x, bottom + TICK}, INK);
        draw_within(canvas, TICK_STYLE, tick_name(along, k).text, (Point){x, bottom + 15}, box);
    }
    pen_box(canvas, frame, 0);
    pen_stroke(canvas, INK, 0.8, LINE_SOLID);
    for (int k = 0; k < 2; k++)
        text_draw(canvas, AXIS_STYLE, series->end_labels[k].text,
                  (Point){frame.x + k * frame.width, frame.y - 11}, 0.5);
    draw_within(canvas, AXIS_STYLE, series->x_label.text, (Point){box_centre(frame).x, bottom + 35},
                box);
}

/* The curve is broken where it has no value, and where it leaves the frame. */
static void draw_curve(Canvas *canvas, const SeriesRow *rows, int curve, Box frame, Axis up) {
    double length = arrlast(rows).x - rows->x;
    Point last = {NAN, NAN};
    bool joined = false;
    for (size_t i = 0; i < arrlenu(rows); i++) {
        Point here = {frame.x + frame.width * (rows[i].x - rows->x) / length,
                      frame.y + frame.height * (1 - share_of(up, rows[i].y[curve]))};
        Point from = last;
        Point to = last = here;
        bool shows = isfinite(from.y + to.y) && clip_segment(box_grown(frame, 0.01), &from, &to);
        if (shows && !joined) path_move(canvas, from);
        if (shows) path_line(canvas, to);
        joined = shows && to.y == here.y;
    }
    canvas_stroke(canvas, curve_stroke(curve));
}

/* They show where a curve was measured, and a value that has no neighbour. */
static void draw_points(Canvas *canvas, const SeriesRow *rows, int curve, Box frame, Axis up) {
    for (const SeriesRow *row = rows; row <= &arrlast(rows); row++) {
        Point here = {frame.x + frame.width * (row->x - rows->x) / (arrlast(rows).x - rows->x),
                      frame.y + frame.height * (1 - share_of(up, row->y[curve]))};
        if (!box_contains(box_grown(frame, 1), here)) continue;
        pen_circle(canvas, here, 2.4);
        pen_fill(canvas, curve_stroke(curve).colour);
    }
}

Box plot_draw(Canvas *canvas, const Series *series, Band range, bool fixed, Box box) {
    double height = fmin(box.height - 66, box.width * 0.8);
    Axis up = value_axis(range, fixed, series->is_log_y, height);
    bool narrow = box.width < NARROW_BOX;
    double widest = widest_tick(canvas, up);
    double left =
        ceil(narrow || !*series->y_label.text ? fmax(widest, 24) + 10 : fmax(widest, 32) + 46);
    Box frame = {box.x + left, round(box.y + (box.height - height - 66) / 2 + 20),
                 box.width - left - (narrow ? 7 : 14), height};
    if (frame.width < 40 || frame.height < 30) return (Box){0};
    draw_axes(canvas, series, box, frame, up);
    Point name = narrow ? (Point){box.x, frame.y - 20} : (Point){box.x + 20, box_centre(frame).y};
    draw_within(canvas, AXIS_STYLE, series->y_label.text, name, box);
    for (int k = 0; k < series->curve_count; k++) draw_curve(canvas, series->rows, k, frame, up);
    for (int k = 0; series->marks_points && k < series->curve_count; k++)
        draw_points(canvas, series->rows, k, frame, up);
    return frame;
}
