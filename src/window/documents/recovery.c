#include "recovery.h"

#include "window/say.h"

#include <glib/gstdio.h>

static bool load_abandoned(const char *path, Scene *scene, GError **error) {
    g_auto(LoadReport) report = load_report_new();
    *scene = scene_default();
    return load_file(path, &(LoadOptions){0}, scene, &report, error);
}

void recovery_clear(Recovery *recovery) {
    g_clear_pointer(&recovery->path, g_free);
    g_clear_pointer(&recovery->text, g_free);
}

void recovery_offer(Recovery *recovery) {
    recovery_clear(recovery);
    recovery->path = autosave_find_abandoned();
    GStatBuf status;
    if (!recovery->path || g_stat(recovery->path, &status) != 0) return;
    Scene scene;
    load_abandoned(recovery->path, &scene, NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(status.st_mtime);
    g_autofree char *when = time ? g_date_time_format(time, "%-d %b, %H:%M") : g_strdup("earlier");
    g_auto(Origin) origin = autosave_origin(recovery->path);
    g_autofree char *name = origin.path ? g_path_get_basename(origin.path) : g_strdup(scene.name);
    recovery->text =
        g_strdup_printf("There is unsaved work on “%s” from %s.", excerpt(name).text, when);
    scene_clear(&scene);
}

void recovery_answer(Recovery *recovery, Documents *documents, bool restore) {
    g_autoptr(GError) error = NULL;
    Scene scene;
    if (restore && load_abandoned(recovery->path, &scene, &error)) {
        open_scene(documents, &scene);
        Document *document = current_document(documents);
        scene_clear(&document->saved);
        document->origin = autosave_origin(recovery->path);
        /* The old file goes only once this window's own holds the work. */
        autosave_write(&document->autosave, &documents->controller->scene, &document->origin,
                       &error);
    }
    if (error) {
        say(documents->controller, NOTE_FAULT, "%s", error->message);
        return;
    }
    autosave_discard(recovery->path);
    recovery_offer(recovery);
}
