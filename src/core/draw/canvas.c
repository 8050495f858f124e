#include "canvas.h"

#define FINE_LINE 0.8

static void add(Canvas *canvas, PathStep step) {
    arrput(canvas->path, step);
    canvas->pen_down = step.verb != PATH_BOX && step.verb != PATH_CLOSE;
}

void path_move(Canvas *canvas, Point to) { add(canvas, (PathStep){PATH_MOVE, .at = to}); }

void path_line(Canvas *canvas, Point to) {
    add(canvas, (PathStep){canvas->pen_down ? PATH_LINE : PATH_MOVE, .at = to});
}

void path_arc(Canvas *canvas, Point centre, double radius, double from, double to) {
    add(canvas, (PathStep){PATH_ARC, canvas->pen_down, centre, {from, to}, radius});
}

void path_box(Canvas *canvas, Box box) {
    add(canvas, (PathStep){PATH_BOX, .at = {box.x, box.y}, .size = {box.width, box.height}});
}

void path_close(Canvas *canvas) { add(canvas, (PathStep){.verb = PATH_CLOSE}); }
void path_break(Canvas *canvas) { canvas->pen_down = false; }

void path_drop(Canvas *canvas) {
    if (canvas->path) stbds_header(canvas->path)->length = 0;
    canvas->pen_down = false;
}

Box path_bounds(const Canvas *canvas) {
    Point low = {INFINITY, INFINITY};
    Point high = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < arrlenu(canvas->path); i++) {
        PathStep step = canvas->path[i];
        Point size = step.verb == PATH_BOX ? step.size : (Point){step.radius, step.radius};
        if (step.verb == PATH_CLOSE) continue;
        low = (Point){fmin(low.x, step.at.x - step.radius), fmin(low.y, step.at.y - step.radius)};
        high = (Point){fmax(high.x, step.at.x + size.x), fmax(high.y, step.at.y + size.y)};
    }
    return low.x <= high.x ? (Box){low.x, low.y, high.x - low.x, high.y - low.y} : (Box){0};
}

void canvas_fill(Canvas *canvas, Colour colour, FillRule rule) {
    canvas->calls->fill(canvas, look_fill(canvas->look, colour), rule);
}

void canvas_shade(Canvas *canvas, Gradient gradient) {
    for (size_t i = 0; i < arrlenu(gradient.stops); i++)
        gradient.stops[i].colour = look_fill(canvas->look, gradient.stops[i].colour);
    canvas->calls->shade(canvas, &gradient);
    arrfree(gradient.stops);
    path_drop(canvas);
}

void canvas_stroke(Canvas *canvas, Stroke stroke) {
    /* In print all lines are black, so a translucent one is made thin instead. */
    if (canvas->look.theme == THEME_PRINT && stroke.colour.a < 1)
        stroke.width = fmin(stroke.width, FINE_LINE);
    stroke.colour = look_line(canvas->look, stroke.colour);
    canvas->calls->stroke(canvas, &stroke);
    path_drop(canvas);
}

void canvas_clip(Canvas *canvas) {
    canvas->calls->clip(canvas);
    path_drop(canvas);
}

void text_draw(Canvas *canvas, TextStyle style, const char *text, Point anchor, double align) {
    style.colour = look_line(canvas->look, style.colour);
    style.halo_colour =
        look_fill(canvas->look, faded(PAPER, canvas->look.theme == THEME_PRINT ? 1 : 0.85F));
    canvas->calls->draw_text(canvas, text_sized(canvas, style), text, anchor, align);
}
