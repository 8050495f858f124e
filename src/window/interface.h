/* How the window is divided, and the order in which its parts get input. */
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
    bool on_handle; /* the pointer is */
} Interface;

void interface_init(Interface *gui, Documents *documents);
void interface_clear(Interface *gui);

Box figure_box(const Controller *controller, Box screen);

/* One pass over all widgets. `exact` is false while the fields are being refined. */
void interface_pass(Interface *gui, Typesetter *type, Box screen, Input input, bool exact);

void messages_show(Recovery *recovery, Ui *ui, Documents *documents, Box area);

/* True if there is such a handle. */
bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact);

double status_bar_height(double width);
