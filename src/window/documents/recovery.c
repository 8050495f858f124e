/* Autosaving unsaved edits, and offering back what an earlier window left. */
#include "app.h"

#include "work.h"

#include <glib/gstdio.h>

/* Soon enough to lose nothing that matters, and seldom enough not to disturb a drag. */
#define AUTOSAVE_DELAY (G_USEC_PER_SEC / 5)
#define DELAY_IN_DRAG (5 * G_USEC_PER_SEC)

static bool load_abandoned(const char *path, Scene *scene, GError **error) {
    g_auto(LoadReport) report = load_report_new();
    *scene = scene_default();
    return load_file(path, &(LoadOptions){0}, scene, &report, error);
}

void recovery_offer(App *app) {
    g_clear_pointer(&app->abandoned, g_free);
    g_clear_pointer(&app->abandoned_text, g_free);
    app->abandoned = autosave_find_abandoned();
    GStatBuf status;
    if (!app->abandoned || g_stat(app->abandoned, &status) != 0) return;
    Scene scene;
    load_abandoned(app->abandoned, &scene, NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(status.st_mtime);
    g_autofree char *when = time ? g_date_time_format(time, "%-d %b, %H:%M") : g_strdup("earlier");
    g_auto(Origin) origin = autosave_origin(app->abandoned);
    g_autofree char *name = origin.path ? g_path_get_basename(origin.path) : g_strdup(scene.name);
    app->abandoned_text =
        g_strdup_printf("There is unsaved work on “%s” from %s.", excerpt(name).text, when);
    scene_clear(&scene);
}

void recovery_answer(App *app, bool restore) {
    g_autoptr(GError) error = NULL;
    Scene scene;
    if (restore && load_abandoned(app->abandoned, &scene, &error)) {
        open_scene(app, &scene);
        Document *document = current_document(app);
        scene_clear(&document->saved);
        document->origin = autosave_origin(app->abandoned);
        /* The old file goes only once this window's own holds the work. */
        autosave_write(&document->autosave, &app->scene, &document->origin, &error);
    }
    if (error) {
        app_say(app, NOTE_FAULT, "%s", error->message);
        return;
    }
    autosave_discard(app->abandoned);
    recovery_offer(app);
}

void recovery_tick(App *app, bool at_once) {
    if (touring(app) || scene_equal(&app->scene, &app->autosaved)) {
        app->autosave_due = 0;
        return;
    }
    gint64 now = g_get_monotonic_time();
    gint64 due = now + (app->drag.grip.kind == GRIP_NONE ? AUTOSAVE_DELAY : DELAY_IN_DRAG);
    app->autosave_due = app->autosave_due ? MIN(app->autosave_due, due) : due;
    if (!at_once && now < app->autosave_due) return;
    app->autosave_due = 0;
    scene_assign(&app->autosaved, &app->scene);
    Document *document = current_document(app);
    g_autoptr(GError) error = NULL;
    if (!holds_work(&app->scene, &document->saved)) autosave_drop(&document->autosave);
    else if (!autosave_write(&document->autosave, &app->scene, &document->origin, &error) &&
             !app->autosave_failed)
        app_say(app, NOTE_WARNING, "Edits cannot be autosaved, so save them yourself. %s",
                error->message);
    app->autosave_failed |= error != NULL;
}
