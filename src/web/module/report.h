/* What the page says around the picture, as JSON for the script. */
#pragma once

#include "core/controls/controls.h"
#include "core/draw/lettering.h"

/* Adds a member that is a text, with a comma after it. Null counts as empty. */
void report_member(Text *json, const char *key, const char *text);

/* Adds members of an object to a text, each with a comma after it. */
void report_write(const Controller *controller, bool exact, Text *json);

/* Adds a list of [text, italic, symbolic, scale, drop, bold]: a text's runs of like glyphs. */
void runs_write(TextStyle style, const char *text, Text *json);

/* Adds the rows as a JSON array, for script/controls.ts. Of a table that scrolls, it gives some
 * lines from `first_line` on. */
void controls_write(Controls *controls, size_t first_line, Text *json);
