/* A canvas that draws nothing, and only keeps the box around what it is asked to draw. */
#include "framing.h"

/* How far letters reach above and below their baseline, in sizes of the text. */
#define ASCENT 0.76
#define ACCENTED_ASCENT 0.95
#define DESCENT 0.24

typedef struct {
    Point low, high;
} Extent;

#define NOTHING ((Extent){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

/* What a clip or a placement has made of the state, until its `restore`. */
typedef struct {
    Extent clip;
    Placement placement;
} State;

typedef struct {
    Canvas canvas;
    Canvas *ruler;
    State *states; /* a growing array */
    Extent ink;
} Ink;

static Extent joined(Extent a, Extent b) {
    return (Extent){{fmin(a.low.x, b.low.x), fmin(a.low.y, b.low.y)},
                    {fmax(a.high.x, b.high.x), fmax(a.high.y, b.high.y)}};
}

static Point placed(Placement placement, Point at) {
    double c = placement.scale * cos(placement.angle);
    double s = placement.scale * sin(placement.angle);
    return (Point){placement.shift.x + c * at.x - s * at.y,
                   placement.shift.y + s * at.x + c * at.y};
}

/* The part of a box that is not clipped, in the outermost coordinates. */
static Extent visible(const Ink *ink, Box box) {
    State state = arrlast(ink->states);
    Extent all = NOTHING;
    for (int k = 0; k < 4; k++) {
        Point corner = {box.x + (k & 1) * box.width, box.y + (k >> 1) * box.height};
        corner = placed(state.placement, corner);
        all = joined(all, (Extent){corner, corner});
    }
    all = (Extent){{fmax(all.low.x, state.clip.low.x), fmax(all.low.y, state.clip.low.y)},
                   {fmin(all.high.x, state.clip.high.x), fmin(all.high.y, state.clip.high.y)}};
    return all.low.x <= all.high.x && all.low.y <= all.high.y ? all : NOTHING;
}

static void cover(Canvas *canvas, Box box) {
    Ink *ink = (Ink *)canvas;
    ink->ink = joined(ink->ink, visible(ink, box));
}

static void cover_path(Canvas *canvas, double margin) {
    if (arrlen(canvas->path) > 0) cover(canvas, box_grown(path_bounds(canvas), margin));
}

static void fill(Canvas *canvas, MAYBE_UNUSED Colour colour, MAYBE_UNUSED FillRule rule) {
    cover_path(canvas, 0);
}
static void shade(Canvas *canvas, MAYBE_UNUSED const Gradient *gradient) { cover_path(canvas, 0); }
static void stroke(Canvas *canvas, const Stroke *line) { cover_path(canvas, line->width / 2); }

static void clip(Canvas *canvas) {
    Ink *ink = (Ink *)canvas;
    State state = {visible(ink, path_bounds(canvas)), arrlast(ink->states).placement};
    arrput(ink->states, state);
}

static void place(Canvas *canvas, Placement inner) {
    Ink *ink = (Ink *)canvas;
    State state = arrlast(ink->states);
    Placement outer = state.placement;
    state.placement = (Placement){placed(outer, inner.shift), outer.angle + inner.angle,
                                  outer.scale * inner.scale};
    arrput(ink->states, state);
}

static void restore(Canvas *canvas) { (void)arrpop(((Ink *)canvas)->states); }

static Point measure_text(Canvas *canvas, TextStyle style, const char *text) {
    Canvas *ruler = ((Ink *)canvas)->ruler;
    return ruler->calls->measure_text(ruler, style, text);
}

static void draw_text(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    AUTO_ARRAY Glyph *glyphs = text_glyphs(style, text);
    double above = 0;
    double below = 0;
    for (const Glyph *glyph = glyphs; glyph && glyph < glyphs + arrlen(glyphs); glyph++) {
        bool is_plain = glyph->character < 0xC0 || glyph->symbolic;
        above = fmax(above, (is_plain ? ASCENT : ACCENTED_ASCENT) * glyph->scale - glyph->drop);
        below = fmax(below, DESCENT * glyph->scale + glyph->drop);
    }
    Point size = measure_text(canvas, style, text);
    int lines = (int)fmax(1, round(size.y / (style.size * LINE_HEIGHT)));
    double top = text_baseline(style, 0) - above * style.size;
    double bottom = text_baseline(style, lines - 1) + below * style.size;
    if (glyphs)
        cover(canvas, (Box){anchor.x - align * size.x, anchor.y + top, size.x, bottom - top});
}

static double outline_text(Canvas *canvas) {
    return ((Ink *)canvas)->ruler->calls->outline_text(canvas);
}

Box ink_of(void (*draw)(Canvas *canvas, const Picture *picture), const Picture *picture,
           Canvas *ruler) {
    static const CanvasCalls CALLS = {fill,    shade,        stroke,    clip,        place,
                                      restore, measure_text, draw_text, outline_text};
    Ink ink = {{.calls = &CALLS}, ruler, NULL, NOTHING};
    arrput(ink.states, ((State){{NOTHING.high, NOTHING.low}, {.scale = 1}}));
    draw(&ink.canvas, picture);
    arrfree(ink.states);
    arrfree(ink.canvas.path);
    Extent all = ink.ink;
    return (Box){all.low.x, all.low.y, all.high.x - all.low.x, all.high.y - all.low.y};
}
