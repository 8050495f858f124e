/* The two dialogs that every front end has: the help, and the table of the paper's claims. */
#include "describing.h"

static void close_dialog(Controller *controller, NO_INDEX, NO_TEXT) {
    controller->dialog = DIALOG_NONE;
}

static void add_close_button(Controls *controls) {
    add_control(controls,
                (Control){CONTROL_BUTTON, "close", .tip = "Close (Esc)", .icon = ICON_CLOSE,
                          .tone = TONE_QUIET, .is_compact = true, .action.run = close_dialog});
}

static void describe_help(Controls *controls) {
    add_row(controls, NULL);
    add_text(controls, TONE_TITLE, "Help");
    add_close_button(controls);
    add_paragraph(
        controls, TONE_PLAIN,
        "A point x of a spherical polygon is a combination Σψᵢvᵢ of the vertices. The "
        "picture shows where one coordinate ψᵢ takes which values. NC is the construction "
        "of Aitelhad, arXiv:2204.12923; CC is that of Langer, Belyaev and Seidel; CF is "
        "our reading of Floater’s.");
    if (controls->controller->front_end.is_page)
        add_paragraph(
            controls, TONE_PLAIN,
            "With a finger: drag as with a mouse, pinch to zoom, and tap an edge twice to "
            "add a vertex. Keys work once the picture has been clicked, or reached with Tab.");
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (!command->help.text || !command_is_offered(command, controls->controller)) continue;
        bool is_heading = !command->help.keys;
        add_table_row(controls, TABLE_OF_KEYS, is_heading);
        if (!is_heading) add_text(controls, TONE_INVITATION, command->help.keys);
        add_control(controls, (Control){CONTROL_TEXT, "", command->help.text,
                                        .tone = is_heading ? TONE_STRONG : TONE_PLAIN,
                                        .span = 1 + is_heading});
    }
}

static void go_to_finding(Controller *controller, size_t row, NO_TEXT) {
    controller->dialog = DIALOG_NONE;
    controller_go_to(controller, finding_at(&controller->findings, &controller->scene, (int)row));
}

static const char *papers_word(const Finding *finding) {
    static const char *const STANCES[] = {[PAPER_SILENT] = "paper: silent",
                                          [PAPER_HOLDS] = "paper: holds",
                                          [PAPER_FAILS] = "paper: fails"};
    return finding->claim == CLAIM_WC_COINCIDE ? "paper: fails in general"
                                               : STANCES[finding->paper];
}

static const char *why_not_applicable(const Controller *controller, const Finding *finding) {
    return family_applies(finding->family, controller->scene.shape)
               ? "not applicable:\nCC is defined\nnowhere"
               : "not applicable:\nneeds a strictly\nconvex polygon";
}

/* Three lines: our verdict, the worst value found, and the paper's word. */
static void add_finding(Controls *controls, int row, int span) {
    const Controller *controller = controls->controller;
    const Finding *finding = finding_at(&controller->findings, &controller->scene, row);
    if (!finding || finding->verdict == VERDICT_NOT_APPLICABLE) {
        add_control(controls, (Control){CONTROL_TEXT, "",
                                        finding ? why_not_applicable(controller, finding) : "…",
                                        .tone = TONE_NOTE, .span = span});
        return;
    }
    bool fails = finding->verdict == VERDICT_FAILS;
    Word text =
        word("%s%s\n%s\n%s", verdict_name(finding->verdict), finding->is_proved ? ", proved" : "",
             rounded(finding->worst.value, 3).text, papers_word(finding));
    AUTO_TEXT tip = {0};
    text_append(&tip, "The %s.%s", claim_measure(finding->claim),
                fails ? " Click to go to the worst point." : "");
    add_control(controls,
                (Control){CONTROL_TEXT, word("finding %d", row).text, text.text, tip.chars,
                          .tone = contradicts_paper(finding) ? TONE_FAULT
                                  : fails                    ? TONE_STRONG
                                                             : TONE_GOOD,
                          .action = {.run = fails ? go_to_finding : NULL, .index = row},
                          .span = span});
}

static void describe_findings(Controls *controls) {
    static const char *const CLAIMS[CLAIM_COUNT] = {
        [CLAIM_LINEAR_PRECISION] = "Σψᵢvᵢ = x",
        [CLAIM_NON_NEGATIVE] = "ψᵢ ≥ 0",
        [CLAIM_LAGRANGE] = "ψᵢ is 1 at vᵢ, 0 at the rest",
        [CLAIM_EDGE_LINEAR] = "Linear on the edges",
        [CLAIM_SUM_AT_LEAST_ONE] = "Σψ ≥ 1",
        [CLAIM_DEFINED_EVERYWHERE] = "Defined everywhere",
        [CLAIM_MV_COINCIDE] = "NC-MV equals CC-MV",
        [CLAIM_WC_COINCIDE] = "NC-WC equals CC-WC"};
    Family own = controls->controller->scene.family;
    int columns = PAPER_FAMILIES + !family_is_papers(own);
    add_table_row(controls, TABLE_OF_VERDICTS, true);
    add_text(controls, TONE_STRONG, "Claim");
    for (int k = 0; k < columns; k++)
        add_text(controls, TONE_STRONG,
                 family_name(k < PAPER_FAMILIES ? paper_family(k) : own).text);
    for (int claim = 0; claim < CLAIM_COUNT; claim++) {
        int cells = claim_columns(claim) > 1 ? columns : 1;
        add_table_row(controls, TABLE_OF_VERDICTS, false);
        add_text(controls, TONE_PLAIN, CLAIMS[claim]);
        for (int k = 0; k < cells; k++)
            add_finding(controls, finding_row(claim, k), columns / cells);
    }
}

static void toggle_testing(Controller *controller, NO_INDEX, NO_TEXT) {
    controller->findings.paused ^= true;
}

/* It stands beside the title, so that the table does not move when it goes. */
static void add_progress(Controls *controls) {
    const Findings *findings = &controls->controller->findings;
    const Scene *scene = &controls->controller->scene;
    if (!findings_pending(findings, scene)) return;
    Word progress = word("%s: %d of %d", findings->paused ? "Stopped" : "Testing",
                         findings_done(findings, scene), findings_wanted(scene));
    add_control(controls,
                (Control){CONTROL_TEXT, "", progress.text, .tone = TONE_NOTE, .is_compact = true});
    add_control(controls,
                (Control){CONTROL_BUTTON, "testing", findings->paused ? "Resume" : "Cancel",
                          .is_compact = true, .action.run = toggle_testing});
}

static void describe_claims(Controls *controls) {
    const Controller *controller = controls->controller;
    add_row(controls, NULL);
    add_text(controls, TONE_TITLE, "What we measure, and what the paper says");
    add_progress(controls);
    add_close_button(controls);
    if (!controller->scene.shape->polygon) {
        add_paragraph(controls, TONE_FAULT, controller->picture.notes->text);
        return;
    }
    add_paragraph(
        controls, TONE_PLAIN,
        "Each cell has our verdict on this polygon, the worst value found, and the paper’s "
        "word. Only red contradicts the paper. Click a property that fails, to go to its worst "
        "point.");
    describe_findings(controls);
}

/* The window has a frame of its own for it, with its folders. */
static void describe_export_title(Controls *controls) {
    if (!controls->controller->front_end.is_page) return;
    add_row(controls, NULL);
    add_text(controls, TONE_TITLE, "Export the picture");
    add_close_button(controls);
}

void describe_dialog(Controls *controls) {
    static void (*const DESCRIBE[])(Controls *) = {[DIALOG_HELP] = describe_help,
                                                   [DIALOG_CLAIMS] = describe_claims,
                                                   [DIALOG_EXPORT] = describe_export_title};
    DESCRIBE[controls->controller->dialog](controls);
}
