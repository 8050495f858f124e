/* What the window shows of the exports that are being written. */
#pragma once

#include "queue.h"
#include "window/ui/ui.h"

/* A card with their progress, below the picture's titles. It appears once they have taken long
 * enough to be noticed. */
void queue_card(Ui *ui, ExportQueue *queue, Controller *controller, Box area);

typedef enum { LEAVING_WAITS, LEAVING_STAYS, LEAVING_NOW } LeavingAnswer;

/* Shown when the user closes the window while exports are still being written. */
LeavingAnswer leaving_dialog(Ui *ui, const ExportQueue *queue);
