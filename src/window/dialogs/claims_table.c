/* The table of `sphbary check`, filled in a few rows a frame. */
#include "app.h"

#define SLICE (G_USEC_PER_SEC / 50)

static const char *const WORDINGS[] = {"Σψᵢvᵢ = x",
                                       "ψᵢ ≥ 0",
                                       "ψᵢ is 1 at vᵢ, 0 at the rest",
                                       "Linear on the edges",
                                       "Σψ ≥ 1",
                                       "Defined everywhere",
                                       "NC-MV equals CC-MV",
                                       "NC-WC equals CC-WC"};

bool claims_pending(const App *app) {
    return app->dialog == DIALOG_CLAIMS && app->scene.shape->polygon &&
           (app->claims_shape != app->scene.shape || app->finding_count < FINDING_COUNT);
}

void claims_advance(App *app) {
    for (gint64 end = g_get_monotonic_time() + SLICE;
         claims_pending(app) && g_get_monotonic_time() < end; app->finding_count++) {
        if (app->claims_shape != app->scene.shape) {
            shape_release(app->claims_shape);
            app->claims_shape = shape_retain(app->scene.shape);
            app->finding_count = 0;
        }
        app->findings[app->finding_count] = claim_test(app->claims_shape, app->finding_count);
    }
}

static void go_to(App *app, const Finding *finding) {
    Scene *scene = &app->scene;
    Camera from = app_shown_camera(app);
    scene->view = view_named("contours");
    scene->arrows = false;
    scene->family = finding->family;
    scene->other = family_counterpart(finding->family);
    scene->comparison = finding->claim >= CLAIM_MV_COINCIDE ? COMPARE_DIFFERENCE : COMPARE_OFF;
    scene->vertex = finding->vertex;
    scene->probe = finding->worst.at;
    scene->has_probe = true;
    scene_fit(scene);
    if (scene->camera.zoom == 1)
        camera_face(&scene->camera, arc_point(scene->shape->centre, scene->probe, 0.1));
    app_fly(app, from);
    app->dialog = DIALOG_NONE;
}

static void show_finding(App *app, Box cell, int row) {
    Ui *ui = &app->ui;
    const Finding *finding = &app->findings[row];
    if (app->claims_shape != app->scene.shape || row >= app->finding_count ||
        finding->verdict == VERDICT_NOT_APPLICABLE) {
        ui_text(ui, cell, UI_SMALL(MUTED),
                app->claims_shape != app->scene.shape || row >= app->finding_count
                    ? "…"
                    : "not applicable",
                0.5);
        return;
    }
    static const char *const STANCES[] = {"paper: silent", "paper: holds", "paper: fails"};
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
            finding->claim == CLAIM_WC_COINCIDE ? "paper: fails in general"
                                                : STANCES[finding->paper],
            0.5);
    g_autofree char *tip = g_strdup_printf("The %s.%s", claim_measure(finding->claim),
                                           fails ? " Click to go to the worst point." : "");
    if (ui_clicked(ui, word("finding %d", row).text, cell, tip) && fails) go_to(app, finding);
}

static void show_table(App *app, Box *column) {
    Ui *ui = &app->ui;
    double name_width = fmin(180, column->width / 4);
    Box head = cut_top(column, 18);
    cut_left(&head, name_width);
    for (int k = 0; k < FAMILY_COUNT; k++)
        ui_text(ui, cut_share(&head, FAMILY_COUNT - k), UI_STRONG(INK),
                family_name((Family){k % 3, k / 3}), 0.5);
    for (int claim = 0; claim <= CLAIM_WC_COINCIDE; claim++) {
        Box row = cut_top(column, 53);
        ui_text(ui, cut_left(&row, name_width), UI_TEXT(INK), WORDINGS[claim], 0);
        for (int k = 0; claim < FAMILY_CLAIMS && k < FAMILY_COUNT; k++)
            show_finding(app, cut_share(&row, FAMILY_COUNT - k), claim * FAMILY_COUNT + k);
        if (claim < FAMILY_CLAIMS) continue;
        Box half = cut_share(&row, 2);
        show_finding(app, claim == CLAIM_MV_COINCIDE ? half : row,
                     FAMILY_CLAIMS * FAMILY_COUNT + claim - FAMILY_CLAIMS);
    }
}

void claims_dialog(App *app) {
    Ui *ui = &app->ui;
    bool closed;
    Box inside = ui_dialog(ui, "What we measure, and what the paper says", 820, 624, &closed);
    Box column = ui_scroll_begin(ui, inside, &app->dialog_scroll);
    if (app->scene.shape->polygon) {
        ui_paragraph(ui, &column, UI_TEXT(MUTED),
                     "Each cell has our verdict on this polygon, the worst value found, and the "
                     "paper’s word. Only red contradicts the paper. Click a property that fails, "
                     "to go to its worst point.");
        column.y += 8;
        show_table(app, &column);
    } else {
        ui_paragraph(ui, &column, UI_TEXT(FAULT), app->renderer.picture.notes->text);
    }
    ui_scroll_end(ui, inside, &app->dialog_scroll, column.y - SPACING);
    if (closed) app->dialog = DIALOG_NONE;
}
