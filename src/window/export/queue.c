#include "queue.h"

#include "io/files.h"
#include "paint/copies.h"
#include "paint/film.h"
#include "window/say.h"

#include <string.h>

/* The queue and the thread each hold a reference, so a cancelled export need not be waited for. */
typedef struct {
    int number;
    char *path;
    Progress progress;
    gint finished;
    /* Until it is finished, only the thread may touch the rest. */
    Scene scene;
    ExportOptions options;
    Lesson *lesson; /* in place of the scene; or null */
    GPtrArray *notices;
    GError *error;
} QueuedExport;

static void export_clear(void *data) {
    QueuedExport *export = data;
    g_free(export->path);
    scene_clear(&export->scene);
    lesson_free(export->lesson);
    g_ptr_array_unref(export->notices);
    g_clear_error(&export->error);
}

static void release(QueuedExport *export) { g_atomic_rc_box_release_full(export, export_clear); }

static void work(void *data, G_GNUC_UNUSED void *unused) {
    QueuedExport *export = data;
    /* A path that cannot be written is reported at once, and not after all the drawing. */
    if (!progress_is_cancelled(&export->progress) &&
        file_can_be_written(export->path, &export->error)) {
        if (export->lesson)
            export_lesson(export->lesson, NULL, export->path, &export->progress, export->notices,
                          &export->error);
        else
            export_still_or_film(&export->scene, export->path, export->options, export->notices,
                                 &export->error);
    }
    g_atomic_int_set(&export->finished, true);
    release(export);
}

static void add(ExportQueue *queue, QueuedExport content, const char *path) {
    QueuedExport *export = g_atomic_rc_box_dup(sizeof content, &content);
    export->number = ++queue->started;
    export->path = g_strdup(path);
    export->notices = notices_new();
    export->progress = progress_new(NULL);
    export->options.progress = &export->progress;
    progress_watch(&export->progress, &export->scene);
    /* The thread is kept, since each new one would load its fonts again. */
    if (!queue->thread) queue->thread = g_thread_pool_new(work, NULL, 1, TRUE, NULL);
    if (queue_length(queue) == 0) {
        queue->since = g_get_monotonic_time();
        g_clear_pointer(&queue->kept_message, g_free);
    }
    g_queue_push_tail(&queue->waiting, export);
    g_thread_pool_push(queue->thread, g_atomic_rc_box_acquire(export), NULL);
}

void queue_add_scene(ExportQueue *queue, const ExportJob *job, const char *path) {
    add(queue, (QueuedExport){.scene = scene_for_thread(&job->scene), .options = job->options},
        path);
}

void queue_add_lesson(ExportQueue *queue, const Lesson *lesson, const char *path) {
    add(queue, (QueuedExport){.lesson = lesson_for_thread(lesson)}, path);
}

static QueuedExport *export_at(const ExportQueue *queue, int index) {
    return g_list_nth_data(queue->waiting.head, index);
}

const char *queue_path(const ExportQueue *queue, int index) {
    return export_at(queue, index)->path;
}

int queue_percent(const ExportQueue *queue, int index) {
    return progress_percent(&export_at(queue, index)->progress);
}

bool queue_writes_to(const ExportQueue *queue, const char *path) {
    for (int i = 0; i < queue_length(queue); i++)
        if (strcmp(path, queue_path(queue, i)) == 0 || files_are_same(path, queue_path(queue, i)))
            return true;
    return false;
}

/* Shows a message. A fault or a warning stays in front of those that follow from the same queue,
 * so that a later success does not hide it. */
static void report(ExportQueue *queue, Controller *controller, NoteKind kind, const char *text) {
    bool follows = queue->kept_message && controller->message.text.chars;
    char *whole =
        follows ? g_strconcat(queue->kept_message,
                              g_str_has_suffix(queue->kept_message, ".") ? " " : ". ", text, NULL)
                : g_strdup(text);
    if (follows) kind = MAX(kind, controller->message.kind);
    say(controller, kind, "%s", whole);
    replace_text(&queue->kept_message, whole);
    if (kind == NOTE_PLAIN) g_clear_pointer(&queue->kept_message, g_free);
}

void queue_cancel(ExportQueue *queue, int index, Controller *controller) {
    QueuedExport *export = export_at(queue, index);
    if (!progress_cancel(&export->progress)) return;
    g_autofree char *text = g_strdup_printf("Cancelled: %s was not written.", export->path);
    report(queue, controller, NOTE_PLAIN, text);
    release(g_queue_pop_nth(&queue->waiting, index));
}

static void report_written(ExportQueue *queue, Controller *controller, const QueuedExport *export) {
    const GPtrArray *notices = export->notices;
    g_autoptr(GString) message = g_string_new(NULL);
    g_string_printf(message, "Wrote %s%s", export->path, notices->len ? "." : "");
    for (guint i = 0; i < notices->len; i++) {
        const char *text = notices->pdata[i];
        if (g_str_has_prefix(text, "warning: ")) text += strlen("warning: ");
        g_string_append_printf(message, " %c%s%s", g_ascii_toupper(*text), text + 1,
                               g_str_has_suffix(text, ".") ? "" : ".");
    }
    report(queue, controller, notices->len ? NOTE_WARNING : NOTE_PLAIN, message->str);
}

int queue_collect(ExportQueue *queue, Controller *controller, char **reason) {
    QueuedExport *export = export_at(queue, 0);
    if (!export || !g_atomic_int_get(&export->finished)) return 0;
    int failed = export->error ? export->number : 0;
    if (export->error) {
        *reason = worded_for(FOR_WINDOW, export->error->message);
        report(queue, controller, NOTE_FAULT, export->error->message);
    } else {
        report_written(queue, controller, export);
    }
    release(g_queue_pop_head(&queue->waiting));
    return failed;
}

void queue_clear(ExportQueue *queue) {
    for (QueuedExport *export; (export = g_queue_pop_tail(&queue->waiting)); release(export)) {
        g_autofree char *path = printable(export->path);
        if (progress_cancel(&export->progress)) g_printerr("sphbary: %s was not written\n", path);
    }
    if (queue->thread) g_thread_pool_free(queue->thread, FALSE, TRUE);
    g_free(queue->kept_message);
}
