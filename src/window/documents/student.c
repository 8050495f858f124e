/* A student's work in lessons. Each step's is a small file in the folder of autosaves, which is
 * read when that lesson is next started. "Save my work" writes all of it as one lesson's file. */
#include "documents.h"

#include "core/controller/player.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "window/say.h"

Text student_recall(const char *key) {
    g_autofree char *json = stored_work_read(key);
    return text_copy(json);
}

void student_autosave(Documents *documents, Urgency urgency) {
    Controller *controller = documents->controller;
    double *due = &documents->student.autosave_due;
    if ((urgency == WHEN_DUE && dragging(controller)) || !lesson_has_unkept_work(controller)) {
        *due = 0;
        return;
    }
    if (*due == 0) *due = controller->now + AUTOSAVE_DELAY;
    if (urgency == WHEN_DUE && controller->now < *due) return;
    *due = 0;
    Word key;
    for (Text json = {0}; lesson_take_unkept_work(controller, &key, &json); text_clear(&json)) {
        g_autoptr(GError) error = NULL;
        if (stored_work_write(key.text, json.chars, &error)) continue;
        documents->student.is_at_risk = true;
        say(controller, NOTE_WARNING, "Your work cannot be autosaved, so use “Save my work”. %s",
            error->message);
    }
}

bool save_work_as(Documents *documents, const char *path, GError **error) {
    g_autofree char *json = lesson_to_json(lesson_with_work(documents->controller));
    if (!file_write_openable(path, json, error)) return false;
    say(documents->controller, NOTE_PLAIN, "Saved %s", path);
    documents->student.is_at_risk = false;
    return true;
}
