#include "documents.h"

#include "core/controller/actions.h"
#include "core/controller/author.h"
#include "io/files.h"
#include "io/scene_file.h"
#include "paint/export.h"
#include "window/say.h"

#include <string.h>

/* In seconds. Writing more often would make a drag or an animation stutter. */
#define DELAY_IN_DRAG 5.0

static void clear_document(void *data) {
    Document *document = data;
    origin_clear(&document->origin);
    scene_clear(&document->saved);
    autosave_close(&document->autosave);
    import_clear(&document->import);
}

void lesson_file_clear(LessonFile *file) {
    origin_clear(&file->origin);
    g_clear_pointer(&file->saved, lesson_free);
    g_clear_pointer(&file->autosaved, lesson_free);
    autosave_close(&file->autosave);
}

Document *current_document(const Documents *documents) {
    return &g_array_index(documents->list, Document, documents->controller->scene.document);
}

/* With a scene file, any change but the camera's counts. Without one, only work does, and a mere
 * setting does not. */
bool has_unsaved_edits(const Documents *documents) {
    const Document *document = current_document(documents);
    if (in_lesson(documents->controller) || making(documents->controller)) return false;
    return document->origin.path
               ? !scene_equal_but_for_camera(&documents->controller->scene, &document->saved)
               : scene_has_unsaved_work(&documents->controller->scene, &document->saved);
}

int reserve_document(Documents *documents) {
    g_array_set_size(documents->list, documents->list->len + 1);
    return (int)documents->list->len - 1;
}

static Document *add_document(Documents *documents) {
    documents->controller->scene.document = reserve_document(documents);
    scene_assign(&current_document(documents)->saved, &documents->controller->scene);
    return current_document(documents);
}

Documents documents_new(Controller *controller) {
    Documents documents = {controller, .list = g_array_new(FALSE, TRUE, sizeof(Document))};
    g_array_set_clear_func(documents.list, clear_document);
    controller->player.recall = student_recall;
    add_document(&documents);
    return documents;
}

void documents_clear(Documents *documents) {
    g_array_unref(documents->list);
    scene_clear(&documents->autosaved);
    lesson_file_clear(&documents->lesson);
}

bool documents_keep(Documents *documents, Autosave *autosave, const char *json,
                    const Origin *origin) {
    g_autoptr(GError) error = NULL;
    /* The next edit may end the warning unread, so it comes again unless it would hide other news.
     */
    bool warns = !documents->autosave_failed || !documents->controller->message.text.chars;
    if (!json) autosave_drop(autosave);
    else if (!autosave_write(autosave, json, origin, &error) && warns)
        say(documents->controller, NOTE_WARNING,
            "Edits cannot be autosaved, so save them yourself. %s", error->message);
    documents->autosave_failed |= error != NULL;
    return !error;
}

void documents_autosave(Documents *documents, Urgency urgency) {
    const Scene *scene = own_scene(documents->controller);
    if (scene_equal(scene, &documents->autosaved)) {
        documents->autosave_due = 0;
        return;
    }
    double now = documents->controller->now;
    bool moves = dragging(documents->controller) || documents->controller->player.playing;
    double due = now + (moves ? DELAY_IN_DRAG : AUTOSAVE_DELAY);
    documents->autosave_due = documents->autosave_due > 0 ? MIN(documents->autosave_due, due) : due;
    if (urgency == WHEN_DUE && !in_lesson(documents->controller) && now < documents->autosave_due)
        return;
    documents->autosave_due = 0;
    scene_assign(&documents->autosaved, scene);
    Document *document = current_document(documents);
    bool unsaved = scene_has_unsaved_work(scene, &document->saved) &&
                   !author_holds_scene(documents->controller);
    g_autofree char *json = unsaved ? scene_to_json(scene) : NULL;
    documents_keep(documents, &document->autosave, json, &document->origin);
}

void open_scene(Documents *documents, Scene *scene) {
    documents_autosave(documents, AT_ONCE);
    controller_open(documents->controller, scene);
    scene_clear(scene);
    add_document(documents);
}

bool is_imported(const Documents *documents, const char *path) {
    for (guint i = 0; i < documents->list->len; i++) {
        const Document *document = &g_array_index(documents->list, Document, i);
        bool may_replace = document->is_export && export_format_of(path)->is_picture;
        if (!may_replace && files_are_same(path, document->origin.source)) return true;
    }
    return false;
}

void note_saving(Origin *origin, const char *path, const char *json) {
    replace_text(&origin->path, g_strdup(path));
    origin->digest = digest_of(json, strlen(json));
}

bool save_scene_as(Documents *documents, const char *path, GError **error) {
    g_autofree char *stem = path_stem(path);
    char name[NAME_SIZE];
    printable_into(name, sizeof name, stem);
    controller_offer_name(documents->controller, name);
    g_autofree char *json = scene_to_json(&documents->controller->scene);
    if (!file_write_openable(path, json, error)) return false;
    say(documents->controller, NOTE_PLAIN, "Saved %s", path);
    if (in_lesson(documents->controller)) return true;
    Document *document = current_document(documents);
    note_saving(&document->origin, path, json);
    scene_assign(&document->saved, &documents->controller->scene);
    autosave_drop(&document->autosave);
    return true;
}
