/* Breaking a text into lines, for a field that must know where each character lies. */
#pragma once

#include "paint/painter.h"

/* The end of the first line, after its spaces. The line has a character, if the text has. */
const char *wrap_line(Typesetter *type, TextStyle style, const char *text, double width);
