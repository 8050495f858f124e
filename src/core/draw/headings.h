/* Titles, the heads of a grid, and the panels' letters. */
#pragma once

#include "canvas.h"
#include "picture.h"

/* At a real size, where it wraps. */
double heading_height(Canvas *canvas, const char *text, double width);

void headings_draw(Canvas *canvas, const Picture *picture);

/* "(a)", in the order in which the panes are read. */
Word pane_letter(const Picture *picture, int pane);
