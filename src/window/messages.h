/* The cards over the foot of the picture: the latest message, the offer to restore unsaved work,
 * and the buttons for a polygon that is being drawn. */
#pragma once

#include "documents/documents.h"
#include "ui/widgets.h"

void messages_show(Recovery *recovery, Ui *ui, Documents *documents, Controller *controller,
                   Box area);
