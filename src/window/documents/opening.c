/* Makes documents of presets, new drawings, files and pasted texts. */
#include "documents.h"

#include "core/controller/actions.h"
#include "core/controller/player.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "paint/export.h"
#include "window/say.h"

/* Records where the current document came from, and shows the reader's notices. It takes over
 * the import. */
static void report_opened(Documents *documents, Import import, const LoadReport *report) {
    Origin *origin = &current_document(documents)->origin;
    /* Saving writes JSON, so it must never go to a picture. */
    bool saves_there = report->is_scene && !report->is_picture;
    if (import.is_file)
        *(saves_there ? &origin->path : &origin->source) = path_resolve(import.source);
    current_document(documents)->is_export =
        report->is_picture && export_format_of(import.source)->is_picture;
    if (import_has_choices(&import)) current_document(documents)->import = import;
    else import_clear(&import);
    origin->digest = report->digest;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < report->notices->len; i++) {
        g_autofree char *line = worded_for(FOR_WINDOW, report->notices->pdata[i]);
        if (!*line) continue;
        g_string_append_printf(text, "%s%c%s.", text->len ? " " : "", g_ascii_toupper(*line),
                               line + 1);
    }
    if (text->len > 0) say(documents->controller, NOTE_WARNING, "%s", text->str);
}

void open_launched(Documents *documents, const ViewerOptions *options) {
    if (options->report && options->report->bytes && !options->postponed)
        report_opened(documents, import_of_launch(options), options->report);
}

void open_draft(Documents *documents) {
    open_scene(documents, &documents->controller->to_open);
    scene_clear(&current_document(documents)->saved); /* all of it is unsaved work */
}

static void start_lesson(Documents *documents, const Import *import) {
    Controller *controller = documents->controller;
    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_path_get_basename(import->source);
    Lesson *lesson = lesson_read(import->bytes, name, &error);
    if (!lesson) {
        say(controller, NOTE_FAULT, "%s", error->message);
        return;
    }
    bool edits = making(controller);
    Origin origin = origin_of_file(import->is_file ? import->source : NULL, import->bytes);
    controller_dismiss(controller);
    if (!adopt_lesson(documents, lesson, origin)) return;
    if (edits) edit_lesson(documents, 0);
    else lesson_start(controller);
}

bool open_import(Documents *documents, Import *import, LoadOptions options, GError **error) {
    /* A polygon goes into the user's settings, and not into a lesson step's. */
    AUTO(scene_clear) Scene scene = scene_copy(own_scene(documents->controller));
    g_auto(LoadReport) report = load_report_new();
    if (!import_read(import, options, &scene, &report, error)) {
        if (report.is_lesson) start_lesson(documents, import);
        if (report.is_lesson) g_clear_error(error);
        return report.is_lesson;
    }
    Word change = report.is_scene ? (Word){""} : scene_adapt_to_polygon(&scene);
    if (*change.text) notice(report.notices, "%s", change.text);
    open_scene(documents, &scene);
    report_opened(documents, import_copy(import), &report);
    return true;
}
