/* All that the window shows besides the picture. It divides the window among the panel, the cards,
 * the status line and the dialogs, and fixes the order in which they get input. */
#pragma once

#include "controls/areas.h"
#include "dialogs/dialogs.h"
#include "documents/documents.h"

typedef struct {
    Documents *documents;
    Ui ui;
    Areas areas;
    Dialogs dialogs;
    Recovery recovery;
    Scroll notices;
    double notices_strip; /* the height that they take from the picture, while there is no panel */
    bool on_handle;       /* the pointer is on a point that can be dragged */
} Interface;

void interface_init(Interface *gui, Documents *documents);
void interface_clear(Interface *gui);

/* The part of the screen that is left for the picture. */
Box figure_box(const Interface *gui, Box screen);

/* One pass over all widgets. `exact` is false while the fields are being refined. */
void interface_pass(Interface *gui, Typesetter *type, Box screen, Input input, bool exact);

/* notices.c. The height is 0 if there are none. */
double notices_height(const Interface *gui, double width);
void notices_show(Interface *gui, Box box);

/* status_bar.c: true if the pointer is on a handle. `covered` is as for status_hit. */
bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact);

double status_bar_height(double width);
