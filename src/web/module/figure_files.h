/* The Export dialog's figure: its preview, and its file as SVG or PNG. */
#pragma once

#include "core/controller/controller.h"

/* Draws the preview on its layer, so many pixels along its longer side. Adds a JSON object to a
 * text, with the file's "size", "warnings", "caption" and any "problem" that bars it. It does
 * nothing, and is false, if the figure is as it was the last time. */
bool figure_preview(const Controller *controller, int pixels, Text *json);
void figure_forget_preview(void);

/* These are false if the figure is refused, with a sentence in `reason`. The second draws it on the
 * layer for exports, for the browser to encode. */
bool figure_write_svg(const Controller *controller, Text *svg, Text *reason);
bool figure_draw_pixels(const Controller *controller, Text *reason);

/* Adds to a text the browser's PNG of that, with its resolution and its scene. */
void figure_finish_png(const Controller *controller, const char *png, size_t size, Text *whole);

/* Draws the picture that a page shows until its script runs, on that same layer, and adds its
 * caption to a text. */
void figure_draw_still(const Scene *scene, Text *caption);
