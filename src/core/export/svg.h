/* A figure as SVG, through a canvas that writes it. Its text is real text, which an editor can
 * change, so its look depends on the fonts of whoever opens it. */
#pragma once

#include "core/draw/text_lines.h"
#include "framing.h"

typedef struct {
    RunWidth *run_width;
    double (*outline_text)(Canvas *canvas); /* as in CanvasCalls */
    bool transparent;
    const char *embedded_block; /* or null */
} SvgOptions;

/* Adds the whole file to a text. The picture must be fitted, in points. */
void svg_write(const Picture *picture, Viewport viewport, SvgOptions options, Text *svg);
