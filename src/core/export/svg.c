#include "svg.h"

#include "core/draw/full_caption.h"
#include "embedding.h"

#include <string.h>

#define SERIF_FONTS "STIXGeneral, 'STIX Two Text', 'Times New Roman', Times, serif"
#define SANS_FONTS "Inter, 'Helvetica Neue', Arial, sans-serif"

typedef struct {
    Canvas canvas;
    Text *svg;
    RunWidth *run_width;
    int ids; /* given out so far */
} SvgCanvas;

static SvgCanvas *writer_of(Canvas *canvas) { return (SvgCanvas *)canvas; }

/* To a thousandth, without trailing zeros. */
static Word number(double value) {
    Word digits = word("%.3f", isfinite(value) ? CLAMP(value, -1e15, 1e15) : 0);
    size_t length = strlen(digits.text);
    while (digits.text[length - 1] == '0') length--;
    digits.text[length - (digits.text[length - 1] == '.')] = '\0';
    return digits;
}

static void append_escaped(Text *svg, const char *text) {
    for (; *text; text++)
        if (strchr("<>&\"", *text)) text_append(svg, "&#%d;", *text);
        else text_append_bytes(svg, text, 1);
}

static void append_point(Text *svg, const char *lead, Point at) {
    text_append(svg, "%s%s %s", lead, number(at.x).text, number(at.y).text);
}

static Word colour_code(Colour colour) {
    return word("#%06x", (unsigned)(colour_packed(colour) >> 8));
}

/* `paint` is "fill" or "stroke". */
static void append_colour(Text *svg, const char *paint, Colour colour) {
    text_append(svg, " %s=\"%s\"", paint, colour_code(colour).text);
    if (colour.a < 1) text_append(svg, " %s-opacity=\"%s\"", paint, number(colour.a).text);
}

/* SVG gives an arc by its ends, which is well conditioned only if it is short. */
static void append_arc(Text *svg, const PathStep *arc) {
    double from = arc->size.x;
    double sweep = arc->size.y - from;
    sweep = sweep < 0 ? fmod(sweep, 2 * PI) + 2 * PI : fmin(sweep, 2 * PI);
    int pieces = (int)ceil(sweep / (PI / 2));
    for (int k = 0; k <= pieces; k++) {
        double angle = from + sweep * k / MAX(pieces, 1);
        if (k > 0) append_point(svg, "A", (Point){arc->radius, arc->radius});
        append_point(
            svg,
            k > 0         ? " 0 0 1 "
            : arc->joined ? "L"
                          : "M",
            (Point){arc->at.x + arc->radius * cos(angle), arc->at.y + arc->radius * sin(angle)});
    }
}

/* Starts a <path> element, up to its other attributes. */
static Text *open_path(Canvas *canvas) {
    Text *svg = writer_of(canvas)->svg;
    text_append(svg, "<path d=\"");
    for (size_t i = 0; i < arrlenu(canvas->path); i++) {
        const PathStep *step = &canvas->path[i];
        switch (step->verb) {
        case PATH_MOVE: append_point(svg, "M", step->at); break;
        case PATH_LINE: append_point(svg, "L", step->at); break;
        case PATH_ARC: append_arc(svg, step); break;
        case PATH_CLOSE: text_append(svg, i > 0 ? "Z" : "M0 0"); break;
        case PATH_BOX:
            append_point(svg, "M", step->at);
            text_append(svg, "h%sv%sh%sZ", number(step->size.x).text, number(step->size.y).text,
                        number(-step->size.x).text);
        }
    }
    text_append(svg, "\"");
    return svg;
}

static void fill(Canvas *canvas, Colour colour, FillRule rule) {
    if (arrlen(canvas->path) == 0) return;
    Text *svg = open_path(canvas);
    append_colour(svg, "fill", colour);
    text_append(svg, "%s/>\n", rule == FILL_EVEN_ODD ? " fill-rule=\"evenodd\"" : "");
}

static void shade(Canvas *canvas, const Gradient *gradient) {
    SvgCanvas *writer = writer_of(canvas);
    Text *svg = writer->svg;
    Point from = gradient->from;
    const char *element = gradient->radius > 0 ? "radialGradient" : "linearGradient";
    text_append(svg, "<%s id=\"shade%d\" gradientUnits=\"userSpaceOnUse\"", element, ++writer->ids);
    if (gradient->radius > 0)
        text_append(svg, " cx=\"%s\" cy=\"%s\" r=\"%s\">", number(from.x).text, number(from.y).text,
                    number(gradient->radius).text);
    else
        text_append(svg, " x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\">", number(from.x).text,
                    number(from.y).text, number(gradient->to.x).text, number(gradient->to.y).text);
    for (size_t i = 0; i < arrlenu(gradient->stops); i++)
        text_append(svg, "<stop offset=\"%.6f\" stop-color=\"%s\"/>",
                    CLAMP(gradient->stops[i].offset, 0, 1),
                    colour_code(gradient->stops[i].colour).text);
    text_append(svg, "</%s>\n", element);
    text_append(open_path(canvas), " fill=\"url(#shade%d)\"/>\n", writer->ids);
}

static void stroke(Canvas *canvas, const Stroke *line) {
    if (arrlen(canvas->path) == 0) return;
    Text *svg = open_path(canvas);
    append_colour(svg, "stroke", line->colour);
    text_append(svg, " fill=\"none\" stroke-width=\"%s\" stroke-linejoin=\"%s\"%s",
                number(line->width).text, line->round_joins ? "round" : "bevel",
                line->round_caps ? " stroke-linecap=\"round\"" : "");
    if (line->dashes[0] > 0)
        text_append(svg, " stroke-dasharray=\"%s %s\"", number(line->dashes[0]).text,
                    number(line->dashes[1]).text);
    text_append(svg, "/>\n");
}

static void clip(Canvas *canvas) {
    SvgCanvas *writer = writer_of(canvas);
    text_append(writer->svg, "<clipPath id=\"clip%d\">", ++writer->ids);
    text_append(open_path(canvas), "/></clipPath>\n<g clip-path=\"url(#clip%d)\">\n", writer->ids);
}

static void place(Canvas *canvas, Placement placement) {
    Text *svg = writer_of(canvas)->svg;
    append_point(svg, "<g transform=\"translate(", placement.shift);
    text_append(svg, ") rotate(%s) scale(%.9g)\">\n", number(placement.angle / DEGREE).text,
                placement.scale);
}

static void restore(Canvas *canvas) { text_append(writer_of(canvas)->svg, "</g>\n"); }

static Point measure_text(Canvas *canvas, TextStyle style, const char *text) {
    return text_lines_size(style, text, writer_of(canvas)->run_width);
}

/* `drop` is that of the run before, since SVG moves the baseline relative to it. */
static void append_run(Text *svg, TextStyle style, const TextRun *run, double drop) {
    bool changes_face = run->is_serif && style.face != FACE_SERIF;
    text_append(svg, "<tspan%s%s%s", changes_face ? " font-family=\"" SERIF_FONTS "\"" : "",
                run->is_italic ? " font-style=\"italic\"" : "",
                run->is_bold ? " font-weight=\"bold\"" : "");
    if (run->size != style.size) text_append(svg, " font-size=\"%s\"", number(run->size).text);
    if (run->drop != drop) text_append(svg, " dy=\"%s\"", number(run->drop - drop).text);
    text_append(svg, ">");
    append_escaped(svg, run->text.chars);
    text_append(svg, "</tspan>");
}

/* A line is anchored where it is aligned, so it stays in place when it is edited or set in another
 * font. Its halo is a stroked clone beneath it, which follows such edits. The attribute paint-order
 * would be shorter, but a program that ignores it strokes over the letters. */
static void append_line(SvgCanvas *writer, TextStyle style, TextLine line, Point at, double align) {
    static const char *const ANCHORS[] = {"start", "middle", "end"};
    Text *svg = writer->svg;
    int halves = (int)lround(2 * CLAMP(align, 0, 1));
    writer->ids++;
    if (style.halo) {
        text_append(svg, "<use xlink:href=\"#text%d\"", writer->ids);
        append_colour(svg, "stroke", style.halo_colour);
        text_append(svg, " stroke-width=\"%g\" stroke-linejoin=\"round\"/>\n", HALO_WIDTH);
    }
    text_append(svg, "<text id=\"text%d\" x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%s\"%s",
                writer->ids, number(at.x + (halves / 2.0 - align) * line.width).text,
                number(at.y).text, ANCHORS[halves], number(style.size).text,
                style.face == FACE_SERIF ? "" : " font-family=\"" SANS_FONTS "\"");
    append_colour(svg, "fill", style.colour);
    text_append(svg, " xml:space=\"preserve\">");
    for (int k = 0; k < arrlen(line.runs); k++)
        append_run(svg, style, &line.runs[k], k > 0 ? line.runs[k - 1].drop : 0);
    text_append(svg, "</text>\n");
}

static void draw_text(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    SvgCanvas *writer = writer_of(canvas);
    AUTO(text_lines_free) TextLine *lines = text_lines(style, text, writer->run_width);
    for (int k = 0; k < arrlen(lines) && *text; k++)
        append_line(writer, style, lines[k], (Point){anchor.x, anchor.y + text_baseline(style, k)},
                    align);
}

void svg_write(const Picture *picture, Viewport viewport, SvgOptions options, Text *svg) {
    const CanvasCalls calls = {
        fill, shade, stroke, clip, place, restore, measure_text, draw_text, options.outline_text};
    SvgCanvas writer = {{.calls = &calls}, svg, options.run_width, 0};
    Word width = number(viewport.size.x);
    Word height = number(viewport.size.y);
    const char *unit = picture->at_real_size ? "pt" : "px";
    AUTO_TEXT caption = {0};
    caption_write(picture, &caption);
    text_append(svg,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                "xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%s%s\" height=\"%s%s\" "
                "viewBox=\"0 0 %s %s\" font-family=\"" SERIF_FONTS "\">\n<desc>",
                width.text, unit, height.text, unit, width.text, height.text);
    append_escaped(svg, caption.chars);
    text_append(svg, "</desc>\n");
    viewport_draw(&writer.canvas, picture, viewport, options.transparent);
    arrfree(writer.canvas.path);
    if (options.embedded_block) svg_append_scene(svg, options.embedded_block);
    text_append(svg, "</svg>\n");
}
