#include "colour_bar.h"

#include "log_ramp.h"

#define POINT_LENGTH 9.0
#define TICK_STYLE ((TextStyle){FACE_SERIF, 13, INK, .halo = false})

typedef struct {
    Canvas *canvas;
    const Ramp *ramp;
    Box box;
    int name_count;
    Band names[2 * MAX_BANDS]; /* the range of x that each tick's label takes */
} Bar;

enum { MOST_EVEN_TICKS = 12 };

/* The values of an even scale's ticks. Returns how many. */
static int even_ticks(const Ramp *ramp, double values[MOST_EVEN_TICKS]) {
    double first = ceil(ramp->bands.at[0].low / ramp->spacing - 1e-6);
    double high = ramp->bands.at[ramp->bands.count - 1].high;
    int count = 0;
    for (; count < MOST_EVEN_TICKS && (first + count - 1e-6) * ramp->spacing <= high; count++)
        values[count] = (first + count) * ramp->spacing;
    return count;
}

/* The room beyond each end of the bar, where half of a tick's label may stand. */
static double overhang_of(Canvas *canvas, const Ramp *ramp) {
    const Bands *steps = &ramp->bands;
    double ticks[MOST_EVEN_TICKS];
    int count = ramp->spacing > 0 ? even_ticks(ramp, ticks) : 0;
    double widest = 0;
    for (int end = 0; end < 2; end++) {
        Word name = count > 0 ? on_scale(ticks[end ? count - 1 : 0], ramp->spacing)
                    : ramp->listed
                        ? ramp_level_name(ramp, end ? steps->count - 1 : 1)
                        : scientific(end ? steps->at[steps->count - 1].high : steps->at->low);
        widest = fmax(widest, text_size(canvas, TICK_STYLE, name.text).x);
    }
    return fmax(10, ceil(widest / 2));
}

static double margins_of(Canvas *canvas, const Ramp *ramp) {
    return 2 * overhang_of(canvas, ramp) + POINT_LENGTH * (ramp->runs_below + ramp->runs_above);
}

static double length_of(Canvas *canvas, const Ramp *ramp, double room) {
    double usual = ramp->log_levels ? 400 : ramp->listed ? fmin(400, 70 * ramp->bands.count) : 300;
    return fmax(40, fmin(room - margins_of(canvas, ramp), usual));
}

double colour_bar_width(Canvas *canvas, const Ramp *ramp, double room) {
    return length_of(canvas, ramp, room) + margins_of(canvas, ramp);
}

static double x_of_value(const Bar *bar, double value) {
    const Bands *steps = &bar->ramp->bands;
    double low = steps->at[0].low;
    return bar->box.x + bar->box.width * (value - low) / (steps->at[steps->count - 1].high - low);
}

/* Border 0 is the lower end. The steps of a logarithmic or listed scale all get the same width. */
static double border_value(const Bands *steps, int border) {
    return border < steps->count ? steps->at[border].low : steps->at[MAX(1, border) - 1].high;
}

static double x_of_border(const Bar *bar, int border) {
    const Bands *steps = &bar->ramp->bands;
    return bar->ramp->log_levels || bar->ramp->listed
               ? bar->box.x + bar->box.width * border / steps->count
               : x_of_value(bar, border_value(steps, border));
}

/* The bar from a border to its upper end. */
static void add_outline(const Bar *bar, int border) {
    Box box = bar->box;
    double left = x_of_border(bar, border);
    double right = box.x + box.width;
    double middle = box.y + box.height / 2;
    path_move(bar->canvas, (Point){left, box.y});
    path_line(bar->canvas, (Point){right, box.y});
    if (bar->ramp->runs_above) path_line(bar->canvas, (Point){right + POINT_LENGTH, middle});
    path_line(bar->canvas, (Point){right, box.y + box.height});
    path_line(bar->canvas, (Point){left, box.y + box.height});
    if (bar->ramp->runs_below && border == 0)
        path_line(bar->canvas, (Point){left - POINT_LENGTH, middle});
    path_close(bar->canvas);
}

static void draw_tick(const Bar *bar, double x, double length) {
    double y = bar->box.y + bar->box.height;
    path_move(bar->canvas, (Point){x, y});
    path_line(bar->canvas, (Point){x, y + length});
    pen_stroke(bar->canvas, MUTED, 0.7, LINE_SOLID);
}

/* Labels a tick, unless an earlier label is in the way. Returns whether it did. */
static bool name_tick(Bar *bar, double x, Word name) {
    double width = text_size(bar->canvas, TICK_STYLE, name.text).x;
    double half = width / 2 + fmax(3, width / 10);
    for (int i = 0; i < bar->name_count; i++)
        if (x - half < bar->names[i].high && x + half > bar->names[i].low) return false;
    bar->names[bar->name_count++] = (Band){x - half, x + half};
    double drop = bar->ramp->log_levels ? 13 : 11;
    text_draw(bar->canvas, TICK_STYLE, name.text, (Point){x, bar->box.y + bar->box.height + drop},
              0.5);
    return true;
}

/* A tick whose label finds no room is shorter, so that it is clear which tick a label names. */
static void draw_named_tick(Bar *bar, double x, Word name) {
    draw_tick(bar, x, name_tick(bar, x, name) ? 3 : 1.5);
}

static void draw_even_ticks(Bar *bar) {
    double values[MOST_EVEN_TICKS];
    int count = even_ticks(bar->ramp, values);
    for (int k = 0; k < count; k++)
        draw_named_tick(bar, x_of_value(bar, values[k]), on_scale(values[k], bar->ramp->spacing));
}

static void draw_listed_ticks(Bar *bar) {
    for (int i = 1; i < bar->ramp->bands.count; i++)
        draw_named_tick(bar, x_of_border(bar, i), ramp_level_name(bar->ramp, i));
}

/* Names 0, and then the powers of ten: all if there is room, else every second or third. */
static void draw_log_ticks(Bar *bar) {
    const Bands *steps = &bar->ramp->bands;
    int powers = 0;
    for (int i = 0; i <= steps->count; i++) {
        double value = border_value(steps, i);
        bool straddles = i < steps->count && value < 0 && steps->at[i].high > 0;
        double x = (x_of_border(bar, i) + x_of_border(bar, i + straddles)) / 2;
        if (value == 0 || straddles) name_tick(bar, x, word("0"));
        powers += is_power_of_ten(value);
    }
    int stride = 1 + powers * 38 / (int)bar->box.width;
    for (int i = 0; i <= steps->count; i++) {
        double value = border_value(steps, i);
        if (!is_power_of_ten(value)) continue;
        bool named = lround(log10(fabs(value))) % stride == 0 &&
                     name_tick(bar, x_of_border(bar, i), scientific(value));
        draw_tick(bar, x_of_border(bar, i), named ? 4.5 : 2.5);
    }
    for (int i = 0; powers < 3 && i <= steps->count; i++)
        if (name_tick(bar, x_of_border(bar, i), scientific(border_value(steps, i))))
            draw_tick(bar, x_of_border(bar, i), 2.5);
}

void colour_bar_draw(Canvas *canvas, const Ramp *ramp, Point left, double room) {
    Bar bar = {canvas, ramp,
               .box = {left.x + overhang_of(canvas, ramp) + POINT_LENGTH * ramp->runs_below,
                       left.y - 13, length_of(canvas, ramp, room), 12}};
    /* Each step reaches to the end, under the later ones, so that no seam shows. */
    for (int i = 0; i < ramp->bands.count; i++) {
        add_outline(&bar, i);
        pen_fill(canvas, ramp->colours[i]);
    }
    add_outline(&bar, 0);
    pen_stroke(canvas, MUTED, 0.7, LINE_SOLID);
    (ramp->log_levels ? draw_log_ticks : ramp->listed ? draw_listed_ticks : draw_even_ticks)(&bar);
}
