/* What the window shows of the exports that are being written. */
#pragma once

#include "queue.h"
#include "window/ui/ui.h"

/* A card with their progress, below the picture's titles. It appears once they have taken long
 * enough to be noticed. */
void queue_card(Ui *ui, ExportQueue *queue, Controller *controller, Box area);

/* Shown when the user closes the window while exports are still being written. True if the user
 * chooses to stay. It sets `quits` if the user will not wait. */
bool leaving_dialog(Ui *ui, const ExportQueue *queue, bool *quits);
