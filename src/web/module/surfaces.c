#include "surfaces.h"

/* Makes the canvas's path the browser's current one. */
static void trace(const Canvas *canvas) {
    host_begin_path();
    for (size_t i = 0; i < arrlenu(canvas->path); i++) {
        const PathStep *step = &canvas->path[i];
        switch (step->verb) {
        case PATH_MOVE: host_move(step->at.x, step->at.y); break;
        case PATH_LINE: host_line(step->at.x, step->at.y); break;
        case PATH_BOX: host_box(step->at.x, step->at.y, step->size.x, step->size.y); break;
        case PATH_CLOSE: host_close(); break;
        case PATH_ARC:
            host_arc(step->at.x, step->at.y, step->radius, step->size.x, step->size.y,
                     step->joined);
        }
    }
}

static void fill(Canvas *canvas, Colour colour, FillRule rule) {
    trace(canvas);
    host_fill(colour_packed(colour), rule == FILL_EVEN_ODD);
}

static void shade(Canvas *canvas, const Gradient *gradient) {
    trace(canvas);
    host_begin_gradient(gradient->from.x, gradient->from.y, gradient->to.x, gradient->to.y,
                        gradient->radius);
    for (size_t i = 0; i < arrlenu(gradient->stops); i++)
        host_add_stop(CLAMP(gradient->stops[i].offset, 0, 1),
                      colour_packed(gradient->stops[i].colour) | 0xFF);
    host_shade();
}

static void stroke(Canvas *canvas, const Stroke *line) {
    trace(canvas);
    host_stroke(colour_packed(line->colour), line->width, line->round_joins, line->round_caps,
                line->dashes[0], line->dashes[1]);
}

static void clip(Canvas *canvas) {
    trace(canvas);
    host_clip();
}

static void place(MAYBE_UNUSED Canvas *canvas, Placement placement) {
    host_place(placement.shift.x, placement.shift.y, placement.angle, placement.scale);
}

static void restore(MAYBE_UNUSED Canvas *canvas) { host_restore(); }

static int font_of(const TextRun *run) {
    return run->is_serif * FONT_SERIF | run->is_italic * FONT_ITALIC | run->is_bold * FONT_BOLD;
}

double web_run_width(const TextRun *run) {
    return host_run_width(run->text.chars, font_of(run), run->size);
}

static Point measure_text(MAYBE_UNUSED Canvas *canvas, TextStyle style, const char *text) {
    return text_lines_size(style, text, web_run_width);
}

static void draw_line(TextLine line, Point at, Colour colour, double halo) {
    for (int k = 0; k < arrlen(line.runs); k++) {
        const TextRun *run = &line.runs[k];
        host_draw_run(run->text.chars, font_of(run), run->size, at.x, at.y + run->drop,
                      colour_packed(colour), halo);
        at.x += run->width;
    }
}

static void draw_text(MAYBE_UNUSED Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    AUTO(text_lines_free) TextLine *lines = text_lines(style, text, web_run_width);
    for (int k = 0; k < arrlen(lines); k++) {
        Point at = {anchor.x - align * lines[k].width, anchor.y + text_baseline(style, k)};
        if (style.halo) draw_line(lines[k], at, style.halo_colour, HALO_WIDTH);
        draw_line(lines[k], at, style.colour, 0);
    }
}

static double outline_text(Canvas *canvas) {
    double right = 0;
    bool starts = true;
    for (int i = 0; i < host_word_outline_size(); i++) {
        double x = host_word_outline(i);
        if (isnan(x)) path_close(canvas);
        else (starts ? path_move : path_line)(canvas, (Point){x, host_word_outline(++i)});
        starts = isnan(x);
        right = fmax(right, x);
    }
    return 2 * right;
}

const CanvasCalls WEB_CANVAS = {fill,    shade,        stroke,    clip,        place,
                                restore, measure_text, draw_text, outline_text};

static void upload(MAYBE_UNUSED Gpu *gpu, int texture, const Field *field, int room_width,
                   int room_height) {
    host_upload(texture, field->values, field->width, field->height, room_width, room_height);
}

const GpuCalls WEB_GPU = {host_use, host_set, upload, host_bind, host_draw};

static void run(MAYBE_UNUSED Workers *workers, int count, Work *work, void *context) {
    for (int item = 0; item < count; item++) work(context, item);
}

static void wake(Workers *workers) { (void)workers; }

Workers *web_workers(void) {
    static Workers workers = {run, wake, host_seconds};
    return &workers;
}
