#include "dialogs.h"

#include "core/controller/draft.h"
#include "io/files.h"
#include "window/export/queue_view.h"
#include "window/say.h"
#include "window/ui/focus.h"

#include <string.h>

void dialogs_init(Dialogs *dialogs, Ui *ui, Documents *documents) {
    *dialogs = (Dialogs){ui, documents, .chooser.exports = &dialogs->exports};
}

void dialogs_clear(Dialogs *dialogs) {
    queue_clear(&dialogs->exports);
    claims_worker_clear(&dialogs->claims);
    chooser_clear(&dialogs->chooser);
    read_as_clear(&dialogs->read_as);
}

static void start(Dialogs *dialogs, DialogKind kind) {
    controller_end_drag(dialogs->documents->controller);
    dialogs->kind = kind;
    dialogs->documents->controller->dialog = DIALOG_NONE;
    dialogs->ui->menu = 0;
    focus_drop(dialogs->ui, DEPTH_DIALOG);
}

static void choose(Dialogs *dialogs, Purpose purpose) {
    start(dialogs, DIALOG_CHOOSER);
    chooser_start(&dialogs->chooser, dialogs->documents, purpose);
    if (purpose == TO_EXPORT) {
        exporting_begin(dialogs->documents->controller);
        exporting_forget_film(dialogs->documents->controller);
    }
}

static void try_reading(Dialogs *dialogs, LoadOptions options) {
    g_autoptr(GError) error = NULL;
    bool asking = dialogs->kind == DIALOG_READ_AS;
    if (open_import(dialogs->documents, &dialogs->read_as.import, options, &error))
        dialogs->kind = NO_FILE_DIALOG;
    else if (read_as_note_failure(&dialogs->read_as, error->message) && !asking)
        start(dialogs, DIALOG_READ_AS);
    else if (!asking) say(dialogs->documents->controller, NOTE_FAULT, "%s", error->message);
}

void dialogs_open_import(Dialogs *dialogs, Import import) {
    read_as_start(&dialogs->read_as, import);
    if (draft_is_in_the_way(dialogs->documents->controller)) return;
    dialogs->read_as.tab = TAB_FEATURES;
    dialogs->kind = NO_FILE_DIALOG;
    try_reading(dialogs, (LoadOptions){0});
}

void dialogs_open_path(Dialogs *dialogs, const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = file_read_bytes(path, &error);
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

static const Origin *origin_to_save(const Documents *documents) {
    return saves_lesson(documents->controller) ? &documents->lesson.origin
                                               : &current_document(documents)->origin;
}

static void save_as(Dialogs *dialogs) {
    choose(dialogs, saves_lesson(dialogs->documents->controller) ? TO_SAVE_LESSON : TO_SAVE);
}

static void overwrite(Documents *documents) {
    g_autoptr(GError) error = NULL;
    const char *path = origin_to_save(documents)->path;
    if (!(saves_lesson(documents->controller) ? save_lesson_as : save_scene_as)(documents, path,
                                                                                &error))
        say(documents->controller, NOTE_FAULT, "%s", error->message);
}

static void save(Dialogs *dialogs) {
    Documents *documents = dialogs->documents;
    const Origin *origin = origin_to_save(documents);
    bool is_step = in_lesson(documents->controller) && !saves_lesson(documents->controller);
    if (is_step || !origin->path || is_imported(documents, origin->path)) {
        save_as(dialogs);
    } else if (origin_has_changed(origin)) {
        controller_dismiss(documents->controller); /* it may still say "Saved" */
        start(dialogs, DIALOG_CONFLICT);
    } else {
        overwrite(documents);
    }
}

static void quit_after_exports(Dialogs *dialogs) {
    if (queue_length(&dialogs->exports) == 0 || dialogs->kind == DIALOG_LEAVING)
        dialogs->quits = true;
    else start(dialogs, DIALOG_LEAVING);
}

/* Asking to quit again does not answer the question, since a key may be pressed twice by mistake.
 */
static void quit(Dialogs *dialogs) {
    Risk risk = dialogs->kind == DIALOG_LEAVING ? (Risk){0} : work_at_risk(dialogs->documents);
    if (!risk.sentence) {
        quit_after_exports(dialogs);
        return;
    }
    dialogs->risk = risk;
    start(dialogs, DIALOG_UNSAVED);
}

static bool shows_preview(const Dialogs *dialogs) {
    return dialogs->kind == DIALOG_CHOOSER && dialogs->chooser.purpose == TO_EXPORT;
}

/* A failure is best put right in the dialog that led to it, and keeps the window from closing. */
static void follow_exports(Dialogs *dialogs) {
    Controller *controller = dialogs->documents->controller;
    g_autofree char *reason = NULL;
    bool has_other_news = dialogs->exports.kept_message;
    int failed = queue_collect(&dialogs->exports, controller, &reason);
    if (dialogs->kind == DIALOG_LEAVING) {
        if (failed) dialogs->kind = NO_FILE_DIALOG;
        else if (queue_length(&dialogs->exports) == 0) dialogs->quits = true;
    } else if (failed && !has_other_news && dialogs->kind == NO_FILE_DIALOG &&
               !dialogs->ui->typing &&
               chooser_reopen(&dialogs->chooser, dialogs->documents, failed, reason)) {
        controller_dismiss(controller);
        start(dialogs, DIALOG_CHOOSER);
        if (shows_preview(dialogs)) exporting_begin(controller);
    }
}

void dialogs_follow_work(Dialogs *dialogs) {
    follow_exports(dialogs);
    Controller *controller = dialogs->documents->controller;
    claims_worker_follow(&dialogs->claims, controller,
                         controller->dialog == DIALOG_CLAIMS && !controller->findings.paused);
    if (!shows_preview(dialogs)) preview_stop(&dialogs->chooser.panel.preview);
}

bool dialogs_await_work(const Dialogs *dialogs) {
    return queue_length(&dialogs->exports) > 0 || dialogs->claims.job ||
           (shows_preview(dialogs) && dialogs->chooser.panel.awaits_preview &&
            !dialogs->chooser.replacing);
}

/* Takes over the lesson, which has no file. */
static void make_lesson(Documents *documents, Lesson *lesson, int step) {
    if (adopt_lesson(documents, lesson, (Origin){0})) edit_lesson(documents, step);
}

void dialogs_answer_request(Dialogs *dialogs, Request request) {
    Documents *documents = dialogs->documents;
    Controller *controller = documents->controller;
    const Player *player = &controller->player;
    switch (request) {
    case REQUEST_QUIT: quit(dialogs); break;
    case REQUEST_OPEN: choose(dialogs, TO_OPEN); break;
    case REQUEST_OPEN_DRAFT: open_draft(documents); break;
    case REQUEST_OPEN_PRESET: open_scene(documents, &controller->to_open); break;
    case REQUEST_PASTE: paste(dialogs); break;
    case REQUEST_SAVE: save(dialogs); break;
    case REQUEST_SAVE_AS: save_as(dialogs); break;
    case REQUEST_SAVE_WORK: choose(dialogs, TO_SAVE_WORK); break;
    case REQUEST_SLIDES: choose(dialogs, TO_EXPORT_SLIDES); break;
    case REQUEST_EXPORT: choose(dialogs, TO_EXPORT); break;
    case REQUEST_MAKE_LESSON:
        make_lesson(documents, lesson_of_scene(own_scene(controller)), 0);
        break;
    case REQUEST_EDIT_COPY:
        make_lesson(documents, lesson_copy(controller->built_ins.lessons[player->built_in].lesson),
                    player->step);
        break;
    case REQUEST_EDIT_LESSON:
        edit_lesson(documents, in_lesson(controller) && player->is_own ? player->step
                                                                       : controller->author.step);
        break;
    case REQUEST_READ_AGAIN:
        read_as_start(&dialogs->read_as, import_copy(&current_document(documents)->import));
        start(dialogs, DIALOG_READ_AS);
        break;
    default: break;
    }
}

static void show_chooser(Dialogs *dialogs, Layout *layout) {
    if (shows_preview(dialogs)) export_dialog(&dialogs->chooser, layout, dialogs->documents);
    else chooser_dialog(&dialogs->chooser, dialogs->ui, dialogs->documents);
    g_autofree char *path = g_steal_pointer(&dialogs->chooser.to_open);
    if (dialogs->chooser.done) dialogs->kind = NO_FILE_DIALOG;
    if (path) dialogs_open_path(dialogs, path);
}

static void show_read_as(Dialogs *dialogs) {
    LoadOptions answer;
    ReadAsState state = read_as_dialog(dialogs->ui, &dialogs->read_as, &answer);
    if (state == READ_AS_CLOSED) dialogs->kind = NO_FILE_DIALOG;
    if (state == READ_AS_ANSWERED) try_reading(dialogs, answer);
}

/* Asks before saving over a file that something else has changed. */
static void show_conflict(Dialogs *dialogs) {
    Ui *ui = dialogs->ui;
    bool closed;
    Box inside = ui_dialog(ui, "The file has changed", 480, 170, &closed);
    Box buttons = cut_bottom(&inside, ROW_HEIGHT);
    g_autofree char *name = g_path_get_basename(origin_to_save(dialogs->documents)->path);
    g_autofree char *text =
        g_strdup_printf("Another window or program has changed “%s” since it was opened or saved "
                        "here. Replacing it loses those changes.",
                        excerpt(name).text);
    ui_paragraph(ui, &inside, UI_VERBATIM(INK), text);
    if (ui_button(ui, cut_right(&buttons, 90), "Save as…", BUTTON_MAIN, NULL) ||
        focus_take_default(ui)) {
        save_as(dialogs);
    } else if (ui_button(ui, cut_right(&buttons, 90), "Replace", BUTTON_PLAIN, NULL)) {
        dialogs->kind = NO_FILE_DIALOG;
        overwrite(dialogs->documents);
    } else if (ui_button(ui, cut_right(&buttons, 90), "Cancel", BUTTON_PLAIN, NULL) || closed) {
        dialogs->kind = NO_FILE_DIALOG;
    }
}

static void show_unsaved(Dialogs *dialogs) {
    Ui *ui = dialogs->ui;
    bool closed;
    Box inside = ui_dialog(ui, "Quit, and lose your work?", 480, 170, &closed);
    Box buttons = cut_bottom(&inside, ROW_HEIGHT);
    ui_paragraph(ui, &inside, UI_TEXT(INK), dialogs->risk.sentence);
    if (ui_button(ui, cut_right(&buttons, 90), "Stay", BUTTON_MAIN, NULL) || closed ||
        focus_take_default(ui))
        dialogs->kind = NO_FILE_DIALOG;
    else if (ui_button(ui, cut_right(&buttons, 150), "Quit without saving", BUTTON_PLAIN, NULL))
        quit_after_exports(dialogs);
    else if (dialogs->risk.can_be_saved &&
             ui_button(ui, cut_right(&buttons, 90), "Save as…", BUTTON_PLAIN, NULL))
        choose(dialogs, dialogs->documents->lesson.autosave.is_behind ? TO_SAVE_LESSON : TO_SAVE);
}

static void show_leaving(Dialogs *dialogs) {
    if (leaving_dialog(dialogs->ui, &dialogs->exports, &dialogs->quits))
        dialogs->kind = NO_FILE_DIALOG;
}

void dialogs_show(Dialogs *dialogs, Layout *layout) {
    switch (dialogs->kind) {
    case NO_FILE_DIALOG: break;
    case DIALOG_CHOOSER: show_chooser(dialogs, layout); break;
    case DIALOG_READ_AS: show_read_as(dialogs); break;
    case DIALOG_CONFLICT: show_conflict(dialogs); break;
    case DIALOG_LEAVING: show_leaving(dialogs); break;
    case DIALOG_UNSAVED: show_unsaved(dialogs); break;
    }
    Controller *controller = dialogs->documents->controller;
    if (!shows_preview(dialogs) && controller->dialog == DIALOG_EXPORT)
        controller->dialog = DIALOG_NONE;
}
