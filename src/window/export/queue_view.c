#include "queue_view.h"

#include "window/ui/widgets.h"

#define CARD_DELAY (G_USEC_PER_SEC * 2 / 5)

enum { MOST_ROWS = 4 };

static void show_export(Ui *ui, const ExportQueue *queue, int index, Box row) {
    g_autofree char *name = g_path_get_basename(queue_path(queue, index));
    int percent = queue_percent(queue, index);
    int hidden = index == MOST_ROWS - 1 ? queue_length(queue) - MOST_ROWS : 0;
    ui_progress(
        ui, row,
        word("Exporting %s%s", excerpt(name).text, hidden ? word(", and %d more", hidden).text : "")
            .text,
        index > 0 ? "waiting" : word("about %d%%", percent).text, percent / 100.0);
}

double queue_card_height(const ExportQueue *queue) {
    int rows = MIN(queue_length(queue), MOST_ROWS);
    if (rows == 0 || g_get_monotonic_time() < queue->since + CARD_DELAY) return 0;
    return rows * (ROW_HEIGHT + SPACING) - SPACING + 20;
}

void queue_card(Ui *ui, ExportQueue *queue, Controller *controller, Box card) {
    int rows = MIN(queue_length(queue), MOST_ROWS);
    ui_box(ui, card, PAPER, RULE, 6);
    Box inside = box_grown(card, -10);
    int cancelled = -1;
    for (int i = 0; i < rows; i++) {
        Box row = cut_top(&inside, ROW_HEIGHT);
        if (ui_button(ui, cut_right(&row, 60), "Cancel", BUTTON_PLAIN,
                      "Leave the file as it was") &&
            ui->input.clicks < 2) /* a double click must not cancel the next one too */
            cancelled = i;
        cut_right(&row, 0);
        show_export(ui, queue, i, row);
    }
    if (cancelled >= 0) queue_cancel(queue, cancelled, controller);
}

bool leaving_dialog(Ui *ui, const ExportQueue *queue, bool *quits) {
    int rows = MIN(queue_length(queue), MOST_ROWS);
    bool closed;
    Box inside =
        ui_dialog(ui, "Finishing the export", 480, 150 + rows * (ROW_HEIGHT + SPACING), &closed);
    Box buttons = cut_bottom(&inside, ROW_HEIGHT);
    ui_paragraph(ui, &inside, UI_TEXT(INK), "The window closes when all is written.");
    for (int i = 0; i < rows; i++) show_export(ui, queue, i, cut_top(&inside, ROW_HEIGHT));
    if (ui_button(ui, cut_right(&buttons, 90), "Stay", BUTTON_PLAIN, NULL) || closed) return true;
    *quits |= ui_button(ui, cut_right(&buttons, 170), "Quit without exporting", BUTTON_PLAIN, NULL);
    return false;
}
