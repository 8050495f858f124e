/* The text around the panes: the caption beneath them, which is made of the picture's notes, and
 * the titles, headings and letters. */
#pragma once

#include "canvas.h"
#include "picture.h"

/* For a layout at a real size, where the text wraps and never shrinks. */
double caption_height(Canvas *canvas, const Picture *picture, double width);

void caption_draw(Canvas *canvas, const Picture *picture);

/* Adds to a text a caption that can stand alone: what is shown, and the notes that are no
 * warnings. It starts with the scene's title, as that was typed. */
void caption_write(const Picture *picture, Text *text);

/* Where there is no caption to say so, writes the first warning over the picture. */
void faults_draw(Canvas *canvas, const Picture *picture);

/* Like caption_height. */
double heading_height(Canvas *canvas, const Picture *picture, const char *text, double width);

void headings_draw(Canvas *canvas, const Picture *picture);

/* "(a)", in the order in which the panes are read. */
Word pane_letter(const Picture *picture, int pane);
