/* Which dialog is open, and which one a request or an answer leads to. */
#pragma once

#include "chooser.h"
#include "question.h"

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_CLAIMS,
    DIALOG_CHOOSER,
    DIALOG_QUESTION,
    DIALOG_CONFLICT
} DialogKind;

typedef struct {
    Ui *ui;
    Documents *documents;
    DialogKind kind;
    Scroll scroll;
    Chooser chooser;
    Question question;
} Dialogs;

void dialogs_clear(Dialogs *dialogs);
void dialogs_show(Dialogs *dialogs);

/* Whether the open dialog will change without input. */
static inline bool dialogs_await_preview(const Dialogs *dialogs) {
    return dialogs->kind == DIALOG_CHOOSER && dialogs->chooser.purpose == TO_EXPORT &&
           dialogs->chooser.form.awaits_preview && !dialogs->chooser.replacing;
}

/* Carries out a request that concerns a file or a dialog. */
void dialogs_meet(Dialogs *dialogs, Request request);

/* These ask how to read it, if they must. The first takes over the import. */
void dialogs_open_import(Dialogs *dialogs, Import import);
void dialogs_open_path(Dialogs *dialogs, const char *path);
void dialogs_open_text(Dialogs *dialogs, const char *text, const char *source);
