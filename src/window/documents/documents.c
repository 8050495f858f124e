/* Opening and saving. Each thing opened is a document, and a scene carries its document's number.
 */
#include "app.h"

#include "io/files.h"
#include "io/scene_file.h"
#include "io/tour_file.h"
#include "work.h"

#include <string.h>

static void clear_document(void *data) {
    Document *document = data;
    origin_clear(&document->origin);
    scene_clear(&document->saved);
    autosave_close(&document->autosave);
    import_clear(&document->import);
}

Document *current_document(const App *app) {
    return &g_array_index(app->documents, Document, app->scene.document);
}

/* Settings count only where a scene file holds others. */
bool has_unsaved_edits(const App *app) {
    const Document *document = current_document(app);
    if (touring(app)) return false;
    return document->origin.path ? !scene_equal_but_for_camera(&app->scene, &document->saved)
                                 : holds_work(&app->scene, &document->saved);
}

static Document *add_document(App *app) {
    app->scene.document = (int)app->documents->len;
    g_array_set_size(app->documents, app->documents->len + 1);
    scene_assign(&current_document(app)->saved, &app->scene);
    return current_document(app);
}

/* Takes over the import. */
static void report_opened(App *app, Import import, const LoadReport *report) {
    Origin *origin = &current_document(app)->origin;
    if (import.is_file)
        *(report->is_scene ? &origin->path : &origin->source) = path_resolve(import.source);
    if (import_has_choices(&import)) current_document(app)->import = import;
    else import_clear(&import);
    origin->digest = report->digest;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < report->notices->len; i++) {
        g_autofree char *line = worded_for(FOR_WINDOW, report->notices->pdata[i]);
        if (!*line) continue;
        g_string_append_printf(text, "%s%c%s.", text->len ? " " : "", g_ascii_toupper(*line),
                               line + 1);
    }
    if (text->len > 0) app_say(app, NOTE_WARNING, "%s", text->str);
}

void documents_init(App *app, const ViewerOptions *options) {
    app->documents = g_array_new(FALSE, TRUE, sizeof(Document));
    g_array_set_clear_func(app->documents, clear_document);
    add_document(app);
    if (options->report && options->report->bytes && !options->postponed)
        report_opened(app, import_of_launch(options), options->report);
}

void documents_clear(App *app) {
    g_array_unref(app->documents);
    scene_clear(&app->autosaved);
    g_free(app->abandoned);
    g_free(app->abandoned_text);
}

void open_scene(App *app, Scene *scene) {
    pointer_cancel(app);
    tour_leave(app);
    recovery_tick(app, true);
    scene_assign(&app->scene, scene);
    scene_clear(scene);
    add_document(app);
    app->flight_start = 0;
    app->dialog = DIALOG_NONE;
    g_clear_pointer(&app->message.text, g_free);
}

/* The polygon goes into the user's own settings, not into a tour step's. */
static Scene settings_to_keep(const App *app) {
    Scene scene = {0};
    scene_assign(&scene, touring(app) ? &app->tour.own_scene : &app->scene);
    return scene;
}

void open_preset(App *app, const char *name) {
    Scene preset = {0};
    Scene scene = {0};
    if (!preset_load(name, &preset, NULL)) return;
    scene_assign(&scene, &app->scene);
    scene_set_shape(&scene, shape_retain(preset.shape), preset.name);
    preset.camera.perspective = scene.camera.perspective;
    if (!scene_has(&scene, IS_SPATIAL)) scene.camera = preset.camera;
    scene_clear(&preset);
    open_scene(app, &scene);
}

/* The bare Wachspress formula on a coastline is noise, and no way to meet a new polygon. */
static void suit_settings(Scene *scene, const LoadReport *report) {
    if (scene->vertex != SHOW_SUM) scene->vertex = 0;
    if (scene->family.weights != SPHBARY_WC || !scene->shape->polygon ||
        shape_is_convex(scene->shape))
        return;
    scene->family.weights = scene->other.weights = SPHBARY_MV;
    notice(report->notices,
           "this polygon is not strictly convex, so the weights are now mean value");
}

static void start_lesson(App *app, const Import *import) {
    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_path_get_basename(import->source);
    gsize size = 0;
    const char *bytes = g_bytes_get_data(import->bytes, &size);
    GArray *steps = tour_from_bytes(bytes, size, &error);
    if (!steps) {
        app_say(app, NOTE_FAULT, "%s: %s", name, error->message);
        return;
    }
    tour_leave(app);
    g_clear_pointer(&app->tour.steps, g_array_unref);
    g_clear_pointer(&app->message.text, g_free);
    app->tour.steps = steps;
    tour_start(app);
}

void open_answered(App *app, LoadOptions options) {
    Question *question = &app->question;
    Scene scene = settings_to_keep(app);
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    if (import_read(&question->import, options, &scene, &report, &error)) {
        if (!report.is_scene) suit_settings(&scene, &report);
        open_scene(app, &scene);
        report_opened(app, import_copy(&question->import), &report);
    } else if (report.is_lesson) {
        start_lesson(app, &question->import);
    } else if (question_pose(question, error->message) || app->dialog == DIALOG_QUESTION) {
        if (app->dialog != DIALOG_QUESTION) app_show_dialog(app, DIALOG_QUESTION);
    } else {
        app_say(app, NOTE_FAULT, "%s", error->message);
    }
    scene_clear(&scene);
}

void open_import(App *app, Import import) {
    question_start(&app->question, import);
    app->question.page = PAGE_FEATURES;
    app->dialog = DIALOG_NONE;
    open_answered(app, (LoadOptions){0});
}

void open_again(App *app) {
    const Import *import = &current_document(app)->import;
    if (!import->bytes || touring(app)) return;
    question_start(&app->question, import_copy(import));
    app_show_dialog(app, DIALOG_QUESTION);
}

void open_path(App *app, const char *path) {
    g_autoptr(GError) error = NULL;
    GString *content = file_read(path, &error);
    g_autoptr(GBytes) bytes = content ? g_string_free_to_bytes(content) : NULL;
    if (bytes) open_import(app, import_new(bytes, path, strcmp(path, "-") != 0));
    else app_say(app, NOTE_FAULT, "%s", error->message);
}

void open_text(App *app, const char *text, const char *source) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    open_import(app, import_new(bytes, source, false));
}

bool is_imported(const App *app, const char *path) {
    for (guint i = 0; i < app->documents->len; i++)
        if (files_are_same(path, g_array_index(app->documents, Document, i).origin.source))
            return true;
    return false;
}

/* A polygon that began as a preset is the user's own once it is saved. */
static void name_after(Scene *scene, const char *path) {
    g_autofree char *stem = path_stem(path);
    for (int i = 0; preset_name(i); i++)
        if (strcmp(scene->name, preset_name(i)) == 0)
            printable_into(scene->name, sizeof scene->name, stem);
}

bool save_scene_as(App *app, const char *path, GError **error) {
    name_after(&app->scene, path);
    g_autofree char *json = scene_to_json(&app->scene);
    g_autofree char *copy = g_strdup(path);
    if (!file_write(path, json, strlen(json), error)) return false;
    app_say(app, NOTE_PLAIN, "Saved %s", path);
    if (touring(app)) return true;
    Document *document = current_document(app);
    g_free(document->origin.path);
    document->origin.path = g_steal_pointer(&copy);
    document->origin.digest = digest_of(json, strlen(json));
    scene_assign(&document->saved, &app->scene);
    autosave_drop(&document->autosave);
    app->exposed = true; /* for the title */
    return true;
}

static void overwrite(App *app) {
    g_autoptr(GError) error = NULL;
    if (!save_scene_as(app, current_document(app)->origin.path, &error))
        app_say(app, NOTE_FAULT, "%s", error->message);
}

static void ask_about_conflict(App *app) {
    g_clear_pointer(&app->message.text, g_free); /* it may still say "Saved" */
    app_show_dialog(app, DIALOG_CONFLICT);
}

void save_scene(App *app) {
    const Origin *origin = &current_document(app)->origin;
    if (touring(app) || !origin->path || is_imported(app, origin->path))
        app_show_dialog(app, DIALOG_SAVE);
    else if (origin_has_changed(origin)) ask_about_conflict(app);
    else overwrite(app);
}

void save_answered(App *app, ConflictAnswer answer) {
    if (answer != CONFLICT_OPEN) app->dialog = DIALOG_NONE;
    if (answer == CONFLICT_SAVE_AS) app_show_dialog(app, DIALOG_SAVE);
    if (answer == CONFLICT_REPLACE) overwrite(app);
}
