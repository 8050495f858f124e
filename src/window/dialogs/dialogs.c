#include "dialogs.h"

#include "claims_table.h"
#include "conflict.h"
#include "help.h"
#include "io/files.h"
#include "window/documents/lessons.h"
#include "window/documents/opening.h"
#include "window/say.h"
#include "window/ui/focus.h"

#include <string.h>

void dialogs_clear(Dialogs *dialogs) {
    chooser_clear(&dialogs->chooser);
    question_clear(&dialogs->question);
}

static void start(Dialogs *dialogs, DialogKind kind) {
    controller_end_drag(dialogs->documents->controller);
    dialogs->kind = kind;
    dialogs->scroll = (Scroll){.bar_outside = true};
    dialogs->ui->menu = 0;
    focus_drop(dialogs->ui, DEPTH_DIALOG);
}

static void choose(Dialogs *dialogs, Purpose purpose) {
    start(dialogs, DIALOG_CHOOSER);
    chooser_start(&dialogs->chooser, dialogs->documents, purpose);
}

static void try_reading(Dialogs *dialogs, LoadOptions options) {
    g_autoptr(GError) error = NULL;
    bool asking = dialogs->kind == DIALOG_QUESTION;
    if (open_import(dialogs->documents, &dialogs->question.import, options, &error))
        dialogs->kind = DIALOG_NONE;
    else if (question_pose(&dialogs->question, error->message) && !asking)
        start(dialogs, DIALOG_QUESTION);
    else if (!asking) say(dialogs->documents->controller, NOTE_FAULT, "%s", error->message);
}

void dialogs_open_import(Dialogs *dialogs, Import import) {
    question_start(&dialogs->question, import);
    dialogs->question.page = PAGE_FEATURES;
    dialogs->kind = DIALOG_NONE;
    try_reading(dialogs, (LoadOptions){0});
}

void dialogs_open_path(Dialogs *dialogs, const char *path) {
    g_autoptr(GError) error = NULL;
    GString *content = file_read(path, &error);
    g_autoptr(GBytes) bytes = content ? g_string_free_to_bytes(content) : NULL;
    if (bytes) dialogs_open_import(dialogs, import_new(bytes, path, strcmp(path, "-") != 0));
    else say(dialogs->documents->controller, NOTE_FAULT, "%s", error->message);
}

void dialogs_open_text(Dialogs *dialogs, const char *text, const char *source) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    dialogs_open_import(dialogs, import_new(bytes, source, false));
}

/* X11 hands over a long text in pieces, which SDL2 cannot tell from no text at all. */
static void paste(Dialogs *dialogs) {
    char *text = SDL_GetClipboardText();
    if (*text) dialogs_open_text(dialogs, text, "pasted text");
    else if (strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0)
        say(dialogs->documents->controller, NOTE_WARNING,
            "Nothing was pasted: the clipboard holds no text, or too much. On X11, save text "
            "of more than 256 KiB as a file, and open that (Ctrl+O).");
    else say(dialogs->documents->controller, NOTE_PLAIN, "The clipboard holds no text.");
    SDL_free(text);
}

/* While a lesson is made or previewed, that is what Save means. */
static bool saves_lesson(const Documents *documents) {
    const Controller *controller = documents->controller;
    return making(controller) || (controller->author.open && controller->tour.is_own);
}

static const Origin *origin_to_save(const Documents *documents) {
    return saves_lesson(documents) ? &documents->lesson.origin
                                   : &current_document(documents)->origin;
}

static void save_as(Dialogs *dialogs) {
    choose(dialogs, saves_lesson(dialogs->documents) ? TO_SAVE_LESSON : TO_SAVE);
}

static void overwrite(Documents *documents) {
    g_autoptr(GError) error = NULL;
    const char *path = origin_to_save(documents)->path;
    if (!(saves_lesson(documents) ? save_lesson_as : save_scene_as)(documents, path, &error))
        say(documents->controller, NOTE_FAULT, "%s", error->message);
}

static void save(Dialogs *dialogs) {
    Documents *documents = dialogs->documents;
    const Origin *origin = origin_to_save(documents);
    bool is_step = touring(documents->controller) && !saves_lesson(documents);
    if (is_step || !origin->path || is_imported(documents, origin->path)) {
        save_as(dialogs);
    } else if (origin_has_changed(origin)) {
        controller_dismiss(documents->controller); /* it may still say "Saved" */
        start(dialogs, DIALOG_CONFLICT);
    } else {
        overwrite(documents);
    }
}

void dialogs_meet(Dialogs *dialogs, Request request) {
    switch (request) {
    case REQUEST_OPEN: choose(dialogs, TO_OPEN); break;
    case REQUEST_OPEN_DRAFT: open_draft(dialogs->documents); break;
    case REQUEST_PASTE: paste(dialogs); break;
    case REQUEST_SAVE: save(dialogs); break;
    case REQUEST_SAVE_AS: save_as(dialogs); break;
    case REQUEST_SLIDES: choose(dialogs, TO_EXPORT_SLIDES); break;
    case REQUEST_EXPORT: choose(dialogs, TO_EXPORT); break;
    case REQUEST_HELP: start(dialogs, DIALOG_HELP); break;
    case REQUEST_CLAIMS: start(dialogs, DIALOG_CLAIMS); break;
    case REQUEST_READ_AGAIN:
        question_start(&dialogs->question,
                       import_copy(&current_document(dialogs->documents)->import));
        start(dialogs, DIALOG_QUESTION);
        break;
    default: break;
    }
}

static void show_chooser(Dialogs *dialogs) {
    chooser_dialog(&dialogs->chooser, dialogs->ui, dialogs->documents);
    g_autofree char *path = g_steal_pointer(&dialogs->chooser.to_open);
    if (dialogs->chooser.done) dialogs->kind = DIALOG_NONE;
    if (path) dialogs_open_path(dialogs, path);
}

static void show_question(Dialogs *dialogs) {
    LoadOptions answer;
    QuestionState state = question_dialog(dialogs->ui, &dialogs->question, &answer);
    if (state == QUESTION_CLOSED) dialogs->kind = DIALOG_NONE;
    if (state == QUESTION_ANSWERED) try_reading(dialogs, answer);
}

static void show_conflict(Dialogs *dialogs) {
    ConflictAnswer answer = conflict_dialog(dialogs->ui, origin_to_save(dialogs->documents)->path);
    if (answer != CONFLICT_OPEN) dialogs->kind = DIALOG_NONE;
    if (answer == CONFLICT_SAVE_AS) save_as(dialogs);
    if (answer == CONFLICT_REPLACE) overwrite(dialogs->documents);
}

void dialogs_show(Dialogs *dialogs) {
    bool closed = false;
    switch (dialogs->kind) {
    case DIALOG_NONE: break;
    case DIALOG_HELP: closed = help_dialog(dialogs->ui, &dialogs->scroll); break;
    case DIALOG_CLAIMS:
        closed = claims_dialog(dialogs->ui, dialogs->documents->controller, &dialogs->scroll);
        break;
    case DIALOG_CHOOSER: show_chooser(dialogs); break;
    case DIALOG_QUESTION: show_question(dialogs); break;
    case DIALOG_CONFLICT: show_conflict(dialogs); break;
    }
    if (closed) dialogs->kind = DIALOG_NONE;
}
