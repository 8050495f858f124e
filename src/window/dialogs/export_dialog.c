/* The Export dialog: the file chooser's parts around the export panel and its preview, with
 * buttons that copy the caption and the equivalent command. */
#include "chooser.h"

#include "window/export/render_command.h"

#define EXPORT_PANEL_WIDTH 280.0

/* What is wrong with a field of a picture's, or null. */
static const char *refusal_of(const Chooser *chooser, const Controller *controller) {
    return chooser_export_format(chooser)->is_picture ? exporting_problem(controller) : NULL;
}

static void copy(Chooser *chooser, const char *what, const char *text) {
    if (SDL_SetClipboardText(text) == 0)
        replace_text(&chooser->copied, g_strdup_printf("The %s is on the clipboard.", what));
    else
        replace_text(&chooser->problem,
                     g_strdup_printf("It could not be copied: %s", SDL_GetError()));
}

/* Why no command would make this file, or null. */
static const char *command_obstacle(const Chooser *chooser, const Documents *documents,
                                    const ExportJob *job) {
    if (job->options.window.x > 0) return "No command frames a picture as the window does.";
    if (!job->scene.shape->polygon) return "The command line takes only a valid polygon.";
    if (!export_format_suits(job->format, &job->scene))
        return "Only the view of a section can be exported as CSV.";
    g_autofree char *path = chooser_path(chooser);
    return is_imported(documents, path) ? "That file was imported. Choose another name." : NULL;
}

static void copy_command(Chooser *chooser, const Documents *documents) {
    if (!chooser_settle_name(chooser, documents->controller)) return;
    ExportJob job = chooser_job(chooser, documents->controller);
    replace_text(&chooser->problem, g_strdup(refusal_of(chooser, documents->controller)));
    if (!chooser->problem) chooser->problem = g_strdup(command_obstacle(chooser, documents, &job));
    if (chooser->problem) return;
    g_autofree char *path = chooser_path(chooser);
    g_autofree char *command = render_command(&job, current_document(documents), path);
    copy(chooser, "command", command);
}

static void show_copying(Chooser *chooser, Ui *ui, Documents *documents, Box *row,
                         const PreviewImage *image) {
    if (ui_button(ui, cut_right(row, 122), "Copy command", enabled_if(*chooser->name, BUTTON_PLAIN),
                  "The shell command that makes the same file"))
        copy_command(chooser, documents);
    if (ui_button(ui, cut_right(row, 104), "Copy caption",
                  enabled_if(image && image->caption.chars && !chooser->panel.awaits_preview,
                             BUTTON_PLAIN),
                  "What the picture shows, in words to go beneath it") &&
        image)
        copy(chooser, "caption", image->caption.chars);
}

/* The preview or the folder, with any problem or warning beneath it. Those take their room from
 * the preview, so that no control moves. */
static void show_result(Chooser *chooser, Ui *ui, Documents *documents, Box box,
                        const PreviewImage *image) {
    const Controller *controller = documents->controller;
    const char *refusal = controller->adjusts ? NULL : refusal_of(chooser, controller);
    const char *problem = refusal ? refusal : chooser->problem;
    if (problem || chooser->copied)
        ui_footnote(ui, &box, problem ? FAULT : ACCENT, problem ? problem : chooser->copied);
    else if (image) ui_footnote(ui, &box, WARNING, image->warnings.chars);
    if (image && !chooser->lists_files) export_panel_show_preview(&chooser->panel, ui, box, image);
    else chooser_show_entries(chooser, ui, documents, box);
}

static void show_dialog(Chooser *chooser, Layout *layout, Documents *documents) {
    static const char *const TABS[] = {"Preview", "Files", NULL};
    ExportPanel *panel = &chooser->panel;
    Ui *ui = layout->ui;
    Controller *controller = documents->controller;
    if (ui->input.kind == INPUT_PRESS || ui->input.kind == INPUT_TEXT)
        replace_text(&chooser->copied, NULL);
    bool closed;
    Box inside = ui_dialog(ui, "Export the picture", 900, 630, &closed);
    Box place = cut_top(&inside, ROW_HEIGHT);
    Box tabs = cut_right(&place, 136);
    int tab = chooser_export_format(chooser)->is_picture
                  ? ui_segments(ui, tabs, TABS, NULL, chooser->lists_files)
                  : -1;
    if (tab >= 0) chooser->lists_files = tab;
    chooser_show_folder_row(chooser, ui, place);
    Box name = cut_bottom(&inside, ROW_HEIGHT);
    Box formats = cut_bottom(&inside, ROW_HEIGHT);
    /* The controls come before the name's field, which takes any typing that they leave. */
    export_panel_show_controls(panel, layout, cut_left(&inside, EXPORT_PANEL_WIDTH),
                               chooser_export_format(chooser));
    if (layout->was_used) {
        replace_text(&chooser->problem, NULL);
        replace_text(&chooser->copied, NULL);
    }
    ExportJob job = export_panel_job(controller, chooser_export_format(chooser));
    const PreviewImage *image = export_panel_preview(panel, &job);
    cut_left(&inside, SPACING);
    show_result(chooser, ui, documents, inside, image);
    show_copying(chooser, ui, documents, &formats, image);
    chooser_show_formats(chooser, ui, formats);
    bool confirms = chooser_show_name(chooser, ui, name, "Export");
    exporting_choose_format(controller, chooser_export_format(chooser)->has_pixels,
                            chooser_export_format(chooser)->video != NULL);
    if (confirms && !refusal_of(chooser, controller)) chooser_confirm(chooser, documents);
    chooser->done |= closed;
}

void export_dialog(Chooser *chooser, Layout *layout, Documents *documents) {
    if (!chooser_ask_to_replace(chooser, layout->ui, documents))
        show_dialog(chooser, layout, documents);
}
