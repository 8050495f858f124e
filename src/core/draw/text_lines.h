/* Lays text out for a canvas that can only measure and draw one run at a time, as a browser's can.
 * On the desktop Pango does this. */
#pragma once

#include "core/base/text.h"
#include "core/scene/camera.h"
#include "lettering.h"

/* Successive glyphs in one font. */
typedef struct {
    Text text;
    bool is_serif, is_italic, is_bold;
    double size, drop; /* the second is how far its baseline is lowered */
    double width;
} TextRun;

typedef struct {
    TextRun *runs; /* a growing array */
    double width;
} TextLine;

typedef double RunWidth(const TextRun *run);

/* A growing array of at least one line. Text that is wider than the style allows is wrapped, or
 * else ends in "…". */
TextLine *text_lines(TextStyle style, const char *text, RunWidth *run_width);
void text_lines_free(TextLine **lines);

/* For a canvas's measure_text. */
Point text_lines_size(TextStyle style, const char *text, RunWidth *run_width);

static inline bool glyphs_are_alike(Glyph a, Glyph b) {
    return a.italic == b.italic && a.symbolic == b.symbolic && a.scale == b.scale &&
           a.drop == b.drop && a.bold == b.bold;
}
