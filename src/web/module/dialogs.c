#include "dialogs.h"

#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/labels.h"

/* True if it went to the worst point. */
static bool show_finding(Form *form, int row, int span) {
    Controller *controller = form->controller;
    const Finding *finding = finding_at(&controller->findings, &controller->scene, row);
    if (!finding || finding->verdict == VERDICT_NOT_APPLICABLE)
        return form_cell(form, (TableCell){finding ? "not applicable" : "…", .span = span});
    bool fails = finding->verdict == VERDICT_FAILS;
    Word text = word("%s\n%s\n%s", verdict_name(finding->verdict),
                     rounded(finding->worst.value, 3).text, papers_word(finding));
    Word name = word("finding %d", row);
    bool goes = form_cell(form, (TableCell){text.text,
                                            contradicts_paper(finding) ? "against"
                                            : fails                    ? "fails"
                                                                       : "holds",
                                            fails ? name.text : NULL, .span = span});
    if (goes) controller_go_to(controller, finding);
    return goes;
}

static bool show_claims(Form *form) {
    const Controller *controller = form->controller;
    bool valid = controller->scene.shape->polygon;
    form_text(form, "small", valid ? CLAIMS_EXPLANATION : controller->picture.notes->text);
    if (!valid) return false;
    Family own = controller->scene.family;
    int count = PAPER_FAMILIES + !family_is_papers(own);
    form_row(form, "claims", "");
    form_table(form, "Claims");
    form_line(form);
    form_cell(form, (TableCell){.text = "Claim"});
    for (int k = 0; k < count; k++)
        form_cell(form, (TableCell){.text = k < PAPER_FAMILIES ? FAMILIES[k].name
                                                               : family_name(own).text});
    bool went = false;
    for (int claim = 0; CLAIM_WORDINGS[claim]; claim++) {
        form_line(form);
        form_cell(form, (TableCell){.text = CLAIM_WORDINGS[claim]});
        for (int k = 0; k < (claim < FAMILY_CLAIMS ? count : 1); k++)
            went |= show_finding(form, finding_row(claim, k), claim < FAMILY_CLAIMS ? 1 : count);
    }
    return went;
}

static void show_help(Form *form) {
    form_text(form, "small", INTRODUCTION);
    form_text(form, "words",
              "With a finger: drag as with a mouse, pinch to zoom, and tap an edge twice to add a "
              "vertex. Keys work once the picture has been clicked, or reached with Tab.");
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (!command->help.text || command->flags & (ON_DESKTOP | IN_MAKING)) continue;
        if (!command->help.keys) {
            form_row(form, command->help.text, "");
            form_table(form, "Keys");
        }
        form_line(form);
        form_cell(form, (TableCell){.text = command->help.keys ? command->help.keys
                                                               : command->help.text});
        form_cell(form,
                  (TableCell){.text = command->help.keys ? command->help.text : "What it does"});
    }
}

void dialog_show(Form *form, Request *open) {
    if (*open == REQUEST_NONE) return;
    form->section = "dialog";
    form_row(form, "head", "");
    form_text(form, "heading", *open == REQUEST_CLAIMS ? CLAIMS_TITLE : "Help");
    bool closes = form_button(form, "close", "×", "Close", "sign", true);
    form_row(form, "words", "");
    if (*open == REQUEST_CLAIMS) closes |= show_claims(form);
    else show_help(form);
    if (closes) *open = REQUEST_NONE;
}
