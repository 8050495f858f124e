/* Saves and autosaves the user's own lesson. There is one such lesson at a time. An unsaved one
 * that makes way for another stays in its autosave, and is offered back at once. */
#include "documents.h"

#include "core/controller/author.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "window/say.h"

static void keep_copy(Lesson **slot, const Lesson *lesson) {
    lesson_free(*slot);
    *slot = lesson_copy(lesson);
}

bool lesson_is_unsaved(const Documents *documents) {
    return !lesson_equal(documents->controller->author.lesson, documents->lesson.saved);
}

bool lesson_autosave(Documents *documents, Urgency urgency) {
    LessonFile *file = &documents->lesson;
    const Lesson *lesson = documents->controller->author.lesson;
    double now = documents->controller->now;
    if (!lesson || (urgency == WHEN_DUE && lesson_equal(lesson, file->autosaved))) {
        file->autosave_due = 0;
        return true;
    }
    if (file->autosave_due == 0) file->autosave_due = now + AUTOSAVE_DELAY;
    if (urgency == WHEN_DUE && now < file->autosave_due) return true;
    file->autosave_due = 0;
    keep_copy(&file->autosaved, lesson);
    g_autofree char *json = lesson_is_unsaved(documents) ? lesson_to_json(lesson) : NULL;
    bool kept = documents_keep(documents, &file->autosave, json, &file->origin);
    /* A scene that is a step of the lesson needs no autosave of its own. That may just have
     * changed, so make documents_autosave look again. */
    if (kept && making(documents->controller)) scene_clear(&documents->autosaved);
    return kept;
}

bool adopt_lesson(Documents *documents, Lesson *lesson, Origin origin) {
    Controller *controller = documents->controller;
    if (!lesson_autosave(documents, AT_ONCE)) {
        say(controller, NOTE_FAULT, "Save “%s” first: it cannot be autosaved, and would be lost.",
            lesson_title(controller->author.lesson));
        lesson_free(lesson);
        origin_clear(&origin);
        return false;
    }
    documents->has_set_aside |= lesson_is_unsaved(documents);
    lesson_file_clear(&documents->lesson);
    documents->lesson = (LessonFile){origin, .saved = lesson_copy(lesson)};
    author_adopt(controller, lesson);
    return true;
}

void edit_lesson(Documents *documents, int step) {
    documents_autosave(documents, AT_ONCE);
    author_open(documents->controller, step, reserve_document(documents));
}

bool save_lesson_as(Documents *documents, const char *path, GError **error) {
    LessonFile *file = &documents->lesson;
    const Lesson *lesson = documents->controller->author.lesson;
    g_autofree char *json = lesson_to_json(lesson);
    if (!file_write_openable(path, json, error)) return false;
    say(documents->controller, NOTE_PLAIN, "Saved %s", path);
    note_saving(&file->origin, path, json);
    keep_copy(&file->saved, lesson);
    autosave_drop(&file->autosave);
    return true;
}
