/* Columns that scroll, by the wheel and by their bar, and to follow the focus. They may nest. */
#pragma once

#include "ui.h"

typedef struct {
    double offset, content; /* how far it is scrolled, and the height of all in it */
    double held_at;         /* how far down the bar's thumb it is held */
    bool bar_outside;       /* in the margin beside the box */
    Box outer;              /* the clip to go back to */
    bool focus_above;       /* the focus is on a control before this column */
} Scroll;

/* Clips to the box, and returns the column to lay out in. Afterwards, pass the y at which the
 * content ended to ui_scroll_end. */
Box ui_scroll_begin(Ui *ui, Box box, Scroll *scroll);
void ui_scroll_end(Ui *ui, Box box, Scroll *scroll, double bottom);

/* Scrolls as little as it must to show the content between `from` and `to`, in a box of that
 * height. */
void scroll_reveal(Scroll *scroll, double height, double from, double to);
