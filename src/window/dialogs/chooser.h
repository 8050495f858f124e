/* A file chooser of our own, since SDL has none and a bare X display offers none. */
#pragma once

#include "folder.h"
#include "window/documents/documents.h"
#include "window/export/export_panel.h"
#include "window/export/queue.h"

typedef enum { TO_OPEN, TO_SAVE, TO_EXPORT, TO_SAVE_LESSON, TO_EXPORT_SLIDES } Purpose;

typedef struct {
    ExportQueue *exports;
    int export; /* the number of the one that it ended with; or 0 */
    Purpose purpose;
    Folder folder;
    char *name;
    char *problem;
    char *replacing; /* the path that the user is being asked about */
    /* The formats that suit the purpose, as stb_ds arrays, and the index of the chosen one. The
     * labels end in null, before any format that is not offered but may still be typed. */
    const char **labels, **extensions;
    int format;
    ExportPanel panel;
    bool lists_files; /* in place of the preview */
    char *copied;     /* what was last put on the clipboard, in words; or null */
    bool done;
    char *to_open; /* once it is done: a path for the caller to take and open, or null */
} Chooser;

void chooser_start(Chooser *chooser, Documents *documents, Purpose purpose);
void chooser_clear(Chooser *chooser);

/* For every purpose but TO_EXPORT, which has a dialog of its own. */
void chooser_dialog(Chooser *chooser, Ui *ui, Documents *documents);

/* The chooser for TO_EXPORT, with the form, its preview, and what can be copied from it. */

void export_dialog(Chooser *chooser, Ui *ui, Documents *documents);

/* Goes on from where it ended, if that was with this export, which has failed, and the user has not
 * moved on. */
bool chooser_reopen(Chooser *chooser, const Documents *documents, int export, const char *reason);

/* The parts of both dialogs. The first is true if it takes their place, and the last if the name is
 * confirmed. */
bool chooser_ask_to_replace(Chooser *chooser, Ui *ui, Documents *documents);
void chooser_show_place(Chooser *chooser, Ui *ui, Box row);
void chooser_show_entries(Chooser *chooser, Ui *ui, Documents *documents, Box box);
void chooser_show_formats(Chooser *chooser, Ui *ui, Box row);
bool chooser_show_name(Chooser *chooser, Ui *ui, Box row, const char *verb);

/* That of the format, unless the name has one. */
void chooser_add_extension(Chooser *chooser);
char *chooser_path(const Chooser *chooser);
const ExportFormat *chooser_export_format(const Chooser *chooser);
void chooser_confirm(Chooser *chooser, Documents *documents);

/* Asks before saving over a file that something else has changed. */

typedef enum { CONFLICT_OPEN, CONFLICT_CANCEL, CONFLICT_SAVE_AS, CONFLICT_REPLACE } ConflictAnswer;

ConflictAnswer conflict_dialog(Ui *ui, const char *path);
