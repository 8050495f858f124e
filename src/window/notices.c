/* The notices: the exports under way, the latest message, and the offer to restore unsaved work.
 * They get room of their own at the foot of the panel, so they cover nothing and move no control.
 */
#include "export/queue_view.h"
#include "interface.h"

#define INSET 8.0 /* around a card, and within it */

static const char *offer_of(const Interface *gui) {
    const Controller *controller = gui->documents->controller;
    return in_lesson(controller) || controller->presents || drafting(controller)
               ? NULL
               : gui->recovery.text;
}

/* A dialog explains its own refusals. */
static const char *message_of(const Controller *controller) {
    return controller->dialog && *controller->message.field.text ? NULL
                                                                 : controller->message.text.chars;
}

/* With the room that its close button takes. */
static double text_height(const Ui *ui, double width, const char *text) {
    return ceil(ui_paragraph_height(ui, width - 4 * INSET - ROW_HEIGHT, UI_VERBATIM(INK), text));
}

static double card_height(const Ui *ui, double width, const char *text, bool has_buttons) {
    return text ? text_height(ui, width, text) + 2 * INSET + has_buttons * (ROW_HEIGHT + SPACING)
                : 0;
}

double notices_height(const Interface *gui, double width) {
    const Ui *ui = &gui->ui;
    double cards[] = {queue_card_height(&gui->dialogs.exports),
                      card_height(ui, width, message_of(gui->documents->controller), false),
                      card_height(ui, width, offer_of(gui), true)};
    double height = 0;
    for (size_t k = 0; k < COUNT_OF(cards); k++) height += cards[k] > 0 ? cards[k] + SPACING : 0;
    return height > 0 ? height + SPACING : 0;
}

/* True if it is closed. */
static bool show_card(Ui *ui, Box card, const char *text, Colour ink, const char *close_tip) {
    ui_box(ui, card, PAPER, faded(ink, 0.45F), 6);
    ui_paragraph(ui, &(Box){card.x + INSET, card.y + INSET, card.width - 2 * INSET - ROW_HEIGHT, 0},
                 UI_VERBATIM(ink), text);
    return ui_icon_button(
        ui, (Box){card.x + card.width - ROW_HEIGHT - 3, card.y + 3, ROW_HEIGHT, ROW_HEIGHT},
        ICON_CLOSE, BUTTON_QUIET, close_tip);
}

/* Its buttons are at its foot, so that those of the next offer lie where these did. */
static void show_offer(Recovery *recovery, Ui *ui, Documents *documents, Box card) {
    Box buttons = {card.x + INSET, card.y + card.height - ROW_HEIGHT - INSET, 190, ROW_HEIGHT};
    if (show_card(ui, card, recovery->text, INK, "Keep it, and ask next time"))
        g_clear_pointer(&recovery->text, g_free);
    else if (ui_button(ui, cut_share(&buttons, 2), "Restore", BUTTON_MAIN, NULL))
        recovery_answer(recovery, documents, true);
    else if (ui_button(ui, buttons, "Discard", BUTTON_PLAIN, "Delete that work for good") &&
             ui->input.clicks < 2) /* a double click must not discard the next offer too */
        recovery_answer(recovery, documents, false);
}

void notices_show(Interface *gui, Box box) {
    const Colour inks[] = {INK, WARNING, FAULT};
    Ui *ui = &gui->ui;
    Controller *controller = gui->documents->controller;
    if (box.height <= 0) return;
    ui_ground(ui, (Box){box.x + 1, box.y, box.width - 1, box.height}, PANEL_GROUND);
    Box column = ui_scroll_begin(ui, box, &gui->notices);
    column = (Box){box.x + INSET, column.y + SPACING, box.width - 2 * INSET, box.height};
    double height = queue_card_height(&gui->dialogs.exports);
    if (height > 0) queue_card(ui, &gui->dialogs.exports, controller, cut_top(&column, height));
    const char *text = message_of(controller);
    if (text && show_card(ui, cut_top(&column, card_height(ui, box.width, text, false)), text,
                          inks[controller->message.kind], "Dismiss (Esc)"))
        controller_dismiss(controller);
    if (offer_of(gui))
        show_offer(&gui->recovery, ui, gui->documents,
                   cut_top(&column, card_height(ui, box.width, offer_of(gui), true)));
    ui_scroll_end(ui, box, &gui->notices, column.y - SPACING);
}
