/* The text around the panes: the caption beneath them, which is made of the picture's notes, and
 * the titles, headings and letters. */
#pragma once

#include "canvas.h"
#include "picture.h"

/* For a layout at a real size, where the text wraps and never shrinks. */
double caption_height(Canvas *canvas, const Picture *picture, double width);

void caption_draw(Canvas *canvas, const Picture *picture);

/* Where there is no caption to say so, writes the first warning over the picture. */
void faults_draw(Canvas *canvas, const Picture *picture);

/* Like caption_height. */
double heading_height(Canvas *canvas, const Picture *picture, const char *text, double width);

void headings_draw(Canvas *canvas, const Picture *picture);

/* From 0, in the order in which the panes are read; and the same as "(a)". */
int pane_place(const Picture *picture, int pane);
Word pane_letter(const Picture *picture, int pane);

/* A pane's letter stands before its title, which leaves it this much room. Where the panes have no
 * titles of their own, it stands in the corner. */
#define LETTER_ROOM 26.0

static inline bool letters_are_in_panes(const Picture *picture) {
    return picture->scene.letters &&
           (picture->run_length > 0 || !scene_shows_titles(&picture->scene));
}
