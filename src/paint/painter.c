#include "painter.h"

static Painter *painter_of(Canvas *canvas) { return (Painter *)canvas; }

static cairo_t *with_path(Canvas *canvas) {
    cairo_t *cr = painter_of(canvas)->cr;
    for (size_t i = 0; i < arrlenu(canvas->path); i++) {
        const PathStep *step = &canvas->path[i];
        switch (step->verb) {
        case PATH_MOVE: cairo_move_to(cr, step->at.x, step->at.y); break;
        case PATH_LINE: cairo_line_to(cr, step->at.x, step->at.y); break;
        case PATH_BOX:
            cairo_rectangle(cr, step->at.x, step->at.y, step->size.x, step->size.y);
            break;
        case PATH_CLOSE: cairo_close_path(cr); break;
        case PATH_ARC:
            if (!step->joined) cairo_new_sub_path(cr);
            cairo_arc(cr, step->at.x, step->at.y, step->radius, step->size.x, step->size.y);
        }
    }
    return cr;
}

/* Where there is no transparency, a colour is mixed with the sphere's, on which it usually lies. */
static cairo_t *with_path_in(Canvas *canvas, Colour colour) {
    cairo_t *cr = painter_of(canvas)->cr;
    bool is_flat = !takes_transparency(cr);
    if (is_flat && colour.a == 0) return cr;
    if (is_flat) colour = blend(look_sphere(canvas->look, false, 0.2), faded(colour, 1), colour.a);
    set_colour(cr, colour);
    return with_path(canvas);
}

static void fill(Canvas *canvas, Colour colour, FillRule rule) {
    cairo_t *cr = with_path_in(canvas, colour);
    cairo_set_fill_rule(cr,
                        rule == FILL_WINDING ? CAIRO_FILL_RULE_WINDING : CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cr);
}

static void shade(Canvas *canvas, const Gradient *gradient) {
    cairo_t *cr = with_path(canvas);
    Point from = gradient->from;
    cairo_pattern_t *pattern =
        gradient->radius > 0
            ? cairo_pattern_create_radial(from.x, from.y, 0, from.x, from.y, gradient->radius)
            : cairo_pattern_create_linear(from.x, from.y, gradient->to.x, gradient->to.y);
    for (size_t i = 0; i < arrlenu(gradient->stops); i++) {
        GradientStop stop = gradient->stops[i];
        cairo_pattern_add_color_stop_rgb(pattern, stop.offset, stop.colour.r, stop.colour.g,
                                         stop.colour.b);
    }
    cairo_set_source(cr, pattern);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_fill(cr);
    cairo_pattern_destroy(pattern);
}

static void stroke(Canvas *canvas, const Stroke *line) {
    cairo_t *cr = with_path_in(canvas, line->colour);
    cairo_set_line_width(cr, line->width);
    cairo_set_line_join(cr, line->round_joins ? CAIRO_LINE_JOIN_ROUND : CAIRO_LINE_JOIN_BEVEL);
    cairo_set_line_cap(cr, line->round_caps ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_dash(cr, line->dashes, line->dashes[0] > 0 ? 2 : 0, 0);
    cairo_stroke(cr);
}

/* Cairo 1.16 writes the even-odd rule of a clip where SVG readers ignore it. */
static void clip(Canvas *canvas) {
    cairo_save(painter_of(canvas)->cr);
    cairo_t *cr = with_path(canvas);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_clip(cr);
}

static void place(Canvas *canvas, Placement placement) {
    cairo_t *cr = painter_of(canvas)->cr;
    cairo_save(cr);
    cairo_translate(cr, placement.shift.x, placement.shift.y);
    cairo_rotate(cr, placement.angle);
    cairo_scale(cr, placement.scale, placement.scale);
}

static void restore(Canvas *canvas) { cairo_restore(painter_of(canvas)->cr); }

static Point measure_text(Canvas *canvas, TextStyle style, const char *text) {
    return typesetter_measure(painter_of(canvas)->type, style, text);
}

static void draw_text(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    typesetter_draw(painter_of(canvas)->type, painter_of(canvas)->cr, style, text, anchor, align);
}

Painter painter_new(cairo_t *cr, Typesetter *type) {
    static const CanvasCalls CALLS = {
        fill, shade, stroke, clip, place, restore, measure_text, draw_text, outline_pattern_word};
    return (Painter){{.calls = &CALLS}, cr, type};
}

void painter_clear(Painter *painter) { arrfree(painter->canvas.path); }

Painter painter_open(cairo_surface_t *surface, double raster_scale) {
    return painter_new(cairo_create(surface), typesetter_new(raster_scale));
}

cairo_status_t painter_close(Painter *painter) {
    cairo_status_t status = cairo_status(painter->cr);
    cairo_destroy(painter->cr);
    typesetter_free(painter->type);
    painter_clear(painter);
    return status;
}
