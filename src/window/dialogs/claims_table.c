#include "claims_table.h"

#include "core/controller/actions.h"
#include "core/controller/labels.h"

static bool show_finding(Ui *ui, Controller *controller, Box cell, int row) {
    const Finding *finding = finding_at(&controller->findings, &controller->scene, row);
    if (!finding || finding->verdict == VERDICT_NOT_APPLICABLE) {
        ui_text(ui, cell, UI_SMALL(MUTED), finding ? "not applicable" : "…", 0.5);
        return false;
    }
    bool fails = finding->verdict == VERDICT_FAILS;
    bool against = contradicts_paper(finding);
    ui_box(ui, cell,
           against                        ? blend(PAPER, FAULT, ui_hovers(ui, cell) ? 0.18 : 0.09)
           : fails && ui_hovers(ui, cell) ? HOVERED
                                          : PANEL_GROUND,
           against ? faded(FAULT, 0.5F)
           : fails ? RULE
                   : NO_COLOUR,
           5);
    ui_text(ui, (Box){cell.x, cell.y + 3, cell.width, 18},
            against ? UI_STRONG(FAULT)
            : fails ? UI_STRONG(INK)
                    : UI_TEXT(HEX(0x00795A)),
            verdict_name(finding->verdict), 0.5);
    ui_text(ui, (Box){cell.x, cell.y + 19, cell.width, 16}, UI_SMALL(MUTED),
            rounded(finding->worst.value, 3).text, 0.5);
    ui_text(ui, (Box){cell.x, cell.y + 34, cell.width, 16}, UI_SMALL(against ? FAULT : MUTED),
            papers_word(finding), 0.5);
    g_autofree char *tip = g_strdup_printf("The %s.%s", claim_measure(finding->claim),
                                           fails ? " Click to go to the worst point." : "");
    bool goes = ui_clicked(ui, word("finding %d", row).text, cell, tip) && fails;
    if (goes) controller_go_to(controller, finding);
    return goes;
}

static bool show_table(Ui *ui, Controller *controller, Box *column) {
    bool went = false;
    double name_width = fmin(180, column->width / 4);
    Box head = cut_top(column, 18);
    cut_left(&head, name_width);
    Family own = controller->scene.family;
    int count = PAPER_FAMILIES + !family_is_papers(own);
    for (int k = 0; k < count; k++)
        ui_text(ui, cut_share(&head, count - k), UI_STRONG(INK),
                k < PAPER_FAMILIES ? FAMILIES[k].name : family_name(own).text, 0.5);
    for (int claim = 0; claim <= CLAIM_WC_COINCIDE; claim++) {
        Box row = cut_top(column, 53);
        ui_text(ui, cut_left(&row, name_width), UI_TEXT(INK), CLAIM_WORDINGS[claim], 0);
        for (int k = 0; claim < FAMILY_CLAIMS && k < count; k++)
            went |= show_finding(ui, controller, cut_share(&row, count - k), finding_row(claim, k));
        if (claim < FAMILY_CLAIMS) continue;
        Box half = cut_share(&row, 2);
        went |= show_finding(ui, controller, claim == CLAIM_MV_COINCIDE ? half : row,
                             finding_row(claim, 0));
    }
    return went;
}

/* Beside the title, so that the table does not move when it goes. */
static void show_progress(Ui *ui, const Controller *controller, Box inside, bool *cancelled) {
    int done = findings_done(&controller->findings, &controller->scene);
    int wanted = findings_wanted(&controller->scene);
    if (done >= wanted) return;
    Box head = {inside.x, inside.y - ROW_HEIGHT - SPACING, inside.width - ROW_HEIGHT - SPACING,
                ROW_HEIGHT};
    if (ui_button(ui, cut_right(&head, 76), *cancelled ? "Resume" : "Cancel", BUTTON_PLAIN, NULL))
        *cancelled = !*cancelled;
    cut_right(&head, 0);
    /* In a narrow window the title needs the room. */
    if (head.width > 500)
        ui_progress(ui, cut_right(&head, 170), *cancelled ? "Stopped" : "Testing",
                    word("%d of %d", done, wanted).text, (double)done / wanted);
}

bool claims_dialog(Ui *ui, Controller *controller, Scroll *scroll, bool *cancelled) {
    bool closed;
    Box inside = ui_dialog(ui, CLAIMS_TITLE, 820, 624, &closed);
    show_progress(ui, controller, inside, cancelled);
    Box column = ui_scroll_begin(ui, inside, scroll);
    if (controller->scene.shape->polygon) {
        ui_paragraph(ui, &column, UI_TEXT(MUTED), CLAIMS_EXPLANATION);
        column.y += 8;
        closed |= show_table(ui, controller, &column);
    } else {
        ui_paragraph(ui, &column, UI_TEXT(FAULT), controller->picture.notes->text);
    }
    ui_scroll_end(ui, inside, scroll, column.y - SPACING);
    return closed;
}
