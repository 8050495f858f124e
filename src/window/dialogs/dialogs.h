/* The dialogs about files, which only the desktop has: which one is open, and which one a request
 * or an answer leads to. */
#pragma once

#include "chooser.h"
#include "claims_worker.h"
#include "read_as.h"

typedef enum {
    NO_FILE_DIALOG,
    DIALOG_CHOOSER,
    DIALOG_READ_AS,
    DIALOG_CONFLICT,
    DIALOG_LEAVING,
    DIALOG_UNSAVED
} DialogKind;

typedef struct {
    Ui *ui;
    Documents *documents;
    DialogKind kind;
    Chooser chooser;
    ReadAs read_as;
    ExportQueue exports;
    ClaimsWorker claims;
    Risk risk;  /* what quitting would lose, while that is being asked about */
    bool quits; /* the window is to close */
} Dialogs;

void dialogs_init(Dialogs *dialogs, Ui *ui, Documents *documents);
void dialogs_clear(Dialogs *dialogs);
void dialogs_show(Dialogs *dialogs, Layout *layout);

/* Takes in what their threads have done, and starts or stops those. */
void dialogs_follow_work(Dialogs *dialogs);

/* Whether there will be more of that. */
bool dialogs_await_work(const Dialogs *dialogs);

/* Carries out a request that concerns a file or a dialog. One to quit asks about work that would be
 * lost, and waits for the exports, unless it is repeated. */
void dialogs_answer_request(Dialogs *dialogs, Request request);

/* These ask how to read it, if they must. The first takes over the import. */
void dialogs_open_import(Dialogs *dialogs, Import import);
void dialogs_open_path(Dialogs *dialogs, const char *path);
void dialogs_open_text(Dialogs *dialogs, const char *text, const char *source);
