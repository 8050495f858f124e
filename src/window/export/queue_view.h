/* What the window shows of the exports that are being written. */
#pragma once

#include "queue.h"
#include "window/ui/ui.h"

/* The card with each export's progress. It has no height until one has taken a moment. */
double queue_card_height(const ExportQueue *queue);
void queue_card(Ui *ui, ExportQueue *queue, Controller *controller, Box card);

/* Shown when the user closes the window while exports are still being written. True if the user
 * chooses to stay. It sets `quits` if the user will not wait. */
bool leaving_dialog(Ui *ui, const ExportQueue *queue, bool *quits);
