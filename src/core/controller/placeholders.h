/* The live numbers of a lesson, such as {difference} or {psi2}. They come from the picture as it
 * is, so they stay true while the student changes it. */
#pragma once

#include "core/draw/picture.h"

/* The number of the placeholder with that name, braces and all; or -1. */
int placeholder_named(const char *name);

/* NaN if the picture has no such number, or is still searching for it. */
double placeholder_value(const Picture *picture, int placeholder);

/* Adds `text` to `filled`, with each placeholder replaced by its number; or without a picture, by a
 * question mark. Braces around anything else stay as they are. */
void lesson_fill(const Picture *picture, const char *text, Text *filled);

/* Whether the text has one whose number depends on which vertex's coordinate is shown. */
bool speaks_of_shown_vertex(const char *text);

/* Whether it has one whose number is that of x. */
bool speaks_of_probe(const char *text);

/* The first word in braces that is no placeholder, outside any formula; or an empty word. */
Word stray_placeholder(const char *text);
