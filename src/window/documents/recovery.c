/* Offers back the unsaved work that an earlier window left, and restores or discards it. */
#include "documents.h"

#include "io/lesson_file.h"
#include "io/scene_file.h"
#include "window/say.h"

#include <glib/gstdio.h>

/* An autosave holds a scene or a lesson. `lesson` is set only for the second. */
static bool load_abandoned(const char *path, Scene *scene, Lesson **lesson, GError **error) {
    g_auto(LoadReport) report = load_report_new();
    *scene = scene_default();
    if (load_file(path, &(LoadOptions){0}, scene, &report, error)) return true;
    if (!report.is_lesson) return false;
    g_clear_error(error);
    *lesson = lesson_load(path, error);
    return *lesson;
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
    g_autoptr(Lesson) lesson = NULL;
    bool opens = load_abandoned(recovery->path, &scene, &lesson, NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(status.st_mtime);
    g_autofree char *when = time ? g_date_time_format(time, "%-d %b, %H:%M") : g_strdup("earlier");
    g_auto(Origin) origin = autosave_origin(recovery->path);
    g_autofree char *name = origin.path ? g_path_get_basename(origin.path)
                            : !opens    ? g_path_get_basename(recovery->path)
                                        : g_strdup(lesson ? lesson_title(lesson) : scene.name);
    recovery->text = g_strdup_printf("There is unsaved work on %s“%s” from %s.",
                                     lesson ? "the lesson " : "", excerpt(name).text, when);
    scene_clear(&scene);
}

void recovery_follow(Recovery *recovery) {
    if (recovery->text && !g_file_test(recovery->path, G_FILE_TEST_EXISTS))
        recovery_offer(recovery);
}

/* These are true once this window's own autosave holds the work, so that the old file may go. */
static bool restore_scene(Documents *documents, Scene *scene, const char *path, GError **error) {
    open_scene(documents, scene);
    Document *document = current_document(documents);
    scene_clear(&document->saved);
    document->origin = autosave_origin(path);
    g_autofree char *json = scene_to_json(&documents->controller->scene);
    return autosave_write(&document->autosave, json, &document->origin, error);
}

static bool restore_lesson(Documents *documents, Lesson *lesson, const char *path) {
    if (!adopt_lesson(documents, lesson, autosave_origin(path))) return false;
    g_clear_pointer(&documents->lesson.saved, lesson_free);
    edit_lesson(documents, 0);
    return lesson_autosave(documents, AT_ONCE);
}

static bool restore_work(Documents *documents, const char *path) {
    g_autoptr(GError) error = NULL;
    Scene scene;
    Lesson *lesson = NULL;
    bool restored = load_abandoned(path, &scene, &lesson, &error) &&
                    (lesson ? restore_lesson(documents, lesson, path)
                            : restore_scene(documents, &scene, path, &error));
    if (error) say(documents->controller, NOTE_FAULT, "%s", error->message);
    return restored;
}

void recovery_answer(Recovery *recovery, Documents *documents, bool restore) {
    if (restore && !restore_work(documents, recovery->path)) return;
    autosave_discard(recovery->path);
    recovery_offer(recovery);
}
