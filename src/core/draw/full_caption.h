/* A caption that can stand alone, for the document that a figure goes into. It has, in order: the
 * scene's title as that was typed; what is shown, and at which values; the panels; what the
 * families' names stand for; and the findings, which are the notes that are no warnings. */
#pragma once

#include "picture.h"

/* Adds it to a text. */
void caption_write(const Picture *picture, Text *text);
