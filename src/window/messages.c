/* The cards over the foot of the picture: the latest message, and the offer to restore unsaved
 * work. */
#include "interface.h"

#define WIDEST_CARD 680.0
#define OFFER_BUTTONS 190.0
#define CARD_PADDING 30.0 /* beside the text, in all */
#define FOOT_HEIGHT 96.0  /* of the legend and the caption, which stay in sight */

static double card_height(const Ui *ui, double width, const char *text, double buttons) {
    double text_width = width - buttons - CARD_PADDING;
    return fmax(ROW_HEIGHT + 12,
                ceil(ui_paragraph_height(ui, text_width, UI_VERBATIM(INK), text)) + 22);
}

/* Returns the place for its buttons. */
static Box show_card(Ui *ui, Box row, double width, const char *text, Colour ink, double buttons) {
    Box card = {round(box_centre(row).x - width / 2), row.y, width, row.height};
    ui_card(ui, card);
    ui_paragraph(ui, &(Box){card.x + 14, card.y + 11, width - buttons - CARD_PADDING, 0},
                 UI_VERBATIM(ink), text);
    return (Box){card.x + width - buttons - 6, card.y + card.height - ROW_HEIGHT - 6, buttons,
                 ROW_HEIGHT};
}

/* The card always has the same width, so that the buttons of the next offer lie where these did. */
static void show_offer(Recovery *recovery, Ui *ui, Documents *documents, Box row) {
    Box buttons = show_card(ui, row, row.width, recovery->text, INK, OFFER_BUTTONS);
    if (ui_icon_button(ui, cut_right(&buttons, ROW_HEIGHT), ICON_CLOSE, BUTTON_QUIET,
                       "Keep it, and ask next time"))
        g_clear_pointer(&recovery->text, g_free);
    else if (ui_button(ui, cut_share(&buttons, 2), "Restore", BUTTON_MAIN, NULL))
        recovery_answer(recovery, documents, true);
    else if (ui_button(ui, buttons, "Discard", BUTTON_PLAIN, "Delete that work for good") &&
             ui->input.clicks < 2) /* a double click must not discard the next offer too */
        recovery_answer(recovery, documents, false);
}

void messages_show(Recovery *recovery, Ui *ui, Documents *documents, Box area) {
    Controller *controller = documents->controller;
    recovery_follow(recovery);
    const Colour inks[] = {INK, WARNING, FAULT};
    const char *text = controller->message.text.chars;
    bool offers =
        recovery->text && !in_lesson(controller) && !controller->presents && !drafting(controller);
    double widest = floor(fmin(area.width - 16, WIDEST_CARD));
    double text_width = ceil(ui_text_width(ui, UI_VERBATIM(INK), text));
    double width = fmin(widest, text_width + 2 + ROW_HEIGHT + CARD_PADDING);
    double height = text ? card_height(ui, width, text, ROW_HEIGHT) : 0;
    double offer_height = offers ? card_height(ui, widest, recovery->text, OFFER_BUTTONS) : 0;
    double total = height + offer_height + (text && offers ? SPACING : 0);
    /* The cards grow upwards, but never past the top of the panes, where the titles are. */
    double top = fmax(area.y + area.height - FOOT_HEIGHT - total,
                      controller->picture.panes->lens.box.y + SPACING);
    Box column = {box_centre(area).x - widest / 2, top, widest, total};
    if (text && ui_icon_button(ui,
                               show_card(ui, cut_top(&column, height), width, text,
                                         inks[controller->message.kind], ROW_HEIGHT),
                               ICON_CLOSE, BUTTON_QUIET, "Dismiss (Esc)"))
        controller_dismiss(controller);
    if (offers) show_offer(recovery, ui, documents, column);
}
