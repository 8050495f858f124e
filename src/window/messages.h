/* Cards over the foot of the picture: the latest message, and the offer of unsaved work. */
#pragma once

#include "documents/documents.h"
#include "ui/widgets.h"

void messages_show(Recovery *recovery, Ui *ui, Documents *documents, Controller *controller,
                   Box area);
