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
    bool on_handle; /* the pointer is on a point that can be dragged */
} Interface;

void interface_init(Interface *gui, Documents *documents);
void interface_clear(Interface *gui);

/* The part of the screen that is left for the picture. */
Box figure_box(const Controller *controller, Box screen);

/* One pass over all widgets. `exact` is false while the fields are being refined. */
void interface_pass(Interface *gui, Typesetter *type, Box screen, Input input, bool exact);

/* messages.c: `area` is that of the picture. */
void messages_show(Recovery *recovery, Ui *ui, Documents *documents, Box area);

/* status_bar.c: true if the pointer is on a handle. `covered` is as for status_hit. */
bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact);

double status_bar_height(double width);
