/* Columns that scroll, by the wheel and by their bar, and to follow the focus. They may nest. */
#pragma once

#include "ui.h"

typedef struct {
    double offset, content;
    double held_at;   /* where the bar is held */
    bool bar_outside; /* in the margin beside the box */
    Box outer;        /* the clip to go back to */
    bool focus_above; /* it was listed before this column */
} Scroll;

/* Clips to the box, and returns the column to lay out in. End with where the content ended. */
Box ui_scroll_begin(Ui *ui, Box box, Scroll *scroll);
void ui_scroll_end(Ui *ui, Box box, Scroll *scroll, double bottom);

/* Scrolls no further than it must, for a box so high to show that stretch of the content. */
void scroll_reveal(Scroll *scroll, double height, double from, double to);
