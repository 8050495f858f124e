/* The dialogs that ask for a file to open, save or export. They are our own, since SDL has no
 * file chooser and a bare X display offers none. Like all of the interface, a dialog is a
 * function that is called on every pass, with its state in a struct. */
#pragma once

#include "folder.h"
#include "window/documents/documents.h"
#include "window/export/export_panel.h"
#include "window/export/queue.h"

typedef enum {
    TO_OPEN,
    TO_SAVE,
    TO_EXPORT,
    TO_SAVE_LESSON,
    TO_EXPORT_SLIDES,
    TO_SAVE_WORK
} Purpose;

typedef struct {
    ExportQueue *exports;
    int export; /* the queue's number for the export that it started; or 0 */
    Purpose purpose;
    Folder folder;
    char *name;
    char *problem;
    char *replacing; /* the existing file that "Replace?" is asked about; or null */
    /* The formats that suit the purpose, as stb_ds arrays, and the index of the chosen one. The
     * labels end in null, before any format that is not offered but may still be typed. */
    const char **labels, **extensions;
    int format;
    ExportPanel panel;
    Scene exported;   /* as it was when that export started */
    bool lists_files; /* the Export dialog shows the folder, not the preview */
    char *copied;     /* what was last put on the clipboard, in words; or null */
    bool done;
    char *to_open; /* once it is done: a path for the caller to take and open, or null */
} Chooser;

void chooser_start(Chooser *chooser, Documents *documents, Purpose purpose);
void chooser_clear(Chooser *chooser);

/* For every purpose but TO_EXPORT, which has a dialog of its own. */
void chooser_dialog(Chooser *chooser, Ui *ui, Documents *documents);

/* For TO_EXPORT (export_dialog.c). */
void export_dialog(Chooser *chooser, Layout *layout, Documents *documents);

/* After an export has failed: sets the dialog up as it was left, with the reason. False if the
 * dialog has been used for something else since, or the user has moved on. */
bool chooser_reopen(Chooser *chooser, const Documents *documents, int export, const char *reason);

/* The parts that both dialogs are made of. chooser_ask_to_replace is true while its question
 * takes the dialog's place, and chooser_show_name when the user confirms the name. */
bool chooser_ask_to_replace(Chooser *chooser, Ui *ui, Documents *documents);
void chooser_show_folder_row(Chooser *chooser, Ui *ui, Box row);
void chooser_show_entries(Chooser *chooser, Ui *ui, Documents *documents, Box box);
void chooser_show_formats(Chooser *chooser, Ui *ui, Box row);
bool chooser_show_name(Chooser *chooser, Ui *ui, Box row, const char *verb);

/* Gives the name its extension, and a place for the number if a film needs one. False, with a
 * problem, if the film that is chosen cannot be made. */
bool chooser_settle_name(Chooser *chooser, const Controller *controller);
ExportJob chooser_job(const Chooser *chooser, const Controller *controller);
char *chooser_path(const Chooser *chooser);
const ExportFormat *chooser_export_format(const Chooser *chooser);

/* Acts on the name: enters a folder, or opens, saves or exports the file, or asks first. */
void chooser_confirm(Chooser *chooser, Documents *documents);
