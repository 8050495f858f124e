/* The files behind what the window shows: opening, saving, autosaving and restoring.
 *
 * Each thing that is opened becomes a Document, which knows its file and its last saved state. A
 * scene holds its document's number. Undo can therefore go back past an opening, and Save still
 * writes to the right file.
 *
 * Unsaved work is autosaved (io/autosave.h) shortly after each change, and at once before
 * another document is opened or the window closes. During a drag or an animation it waits for
 * seconds. Only work counts, such as a changed polygon, and not a change of view
 * (scene_has_unsaved_work). The autosave is deleted when the work is saved or undone. If it is
 * still there when its window has gone, the next window offers it back. */
#pragma once

#include "core/controller/controller.h"
#include "import.h"
#include "io/autosave.h"

/* In seconds, from a change to its autosave. */
#define AUTOSAVE_DELAY 0.2

typedef struct {
    Origin origin;
    Scene saved; /* as it was opened or last saved; it has no shape if all of it is unsaved */
    Autosave autosave;
    Import import;  /* kept for "Read as…", if there is another way to read it */
    bool is_export; /* it came from an exported picture, which a new export may replace */
} Document;

/* The same for the user's own lesson. */
typedef struct {
    Origin origin;
    Lesson *saved, *autosaved; /* or null */
    Autosave autosave;
    double autosave_due; /* 0 if none is */
} LessonFile;

void lesson_file_clear(LessonFile *file);

typedef struct {
    Controller *controller;
    GArray *list;        /* of Document, by number */
    Scene autosaved;     /* as it was when an autosave was last due */
    double autosave_due; /* 0 if none is */
    bool autosave_failed;
    LessonFile lesson;
    struct {
        double autosave_due; /* 0 if none is */
        bool is_at_risk;     /* some of the work could not be autosaved, and is not saved either */
    } student;
    bool has_set_aside; /* an unsaved lesson has made way, and is to be offered back */
} Documents;

typedef enum { WHEN_DUE, AT_ONCE } Urgency;

Documents documents_new(Controller *controller);
void documents_clear(Documents *documents);
Document *current_document(const Documents *documents);
bool has_unsaved_edits(const Documents *documents);

/* Whether a polygon was imported from this file, which must then never be overwritten. An
 * exported picture is the exception: a new export may replace it. */
bool is_imported(const Documents *documents, const char *path);

/* Call it on every frame. It autosaves the user's own scene if that is due, or at once. */
void documents_autosave(Documents *documents, Urgency urgency);

/* Writes an autosave, or deletes it for a null text. False on failure, which the user is told of.
 */
bool documents_keep(Documents *documents, Autosave *autosave, const char *json,
                    const Origin *origin);

/* After saving this text: makes that file the one that Save writes to. */
void note_saving(Origin *origin, const char *path, const char *json);

/* The number of a new document that has no file. */
int reserve_document(Documents *documents);

/* Takes over the scene, as a new document. */
void open_scene(Documents *documents, Scene *scene);
bool save_scene_as(Documents *documents, const char *path, GError **error);

/* Opening presets, files and texts: opening.c. */

/* Records which file the scene on the command line came from. */
void open_launched(Documents *documents, const ViewerOptions *options);

/* A new document, of the polygon that the user has just drawn. */
void open_draft(Documents *documents);

/* Reads the import with these options. A polygon or a scene becomes a document. A lesson starts,
 * or opens for editing if the user is making one. */
bool open_import(Documents *documents, Import *import, LoadOptions options, GError **error);

/* The user's own lesson: lessons.c. */

bool lesson_is_unsaved(const Documents *documents);

/* As documents_autosave, for the lesson. False if it could not be written. */
bool lesson_autosave(Documents *documents, Urgency urgency);

/* Takes over the lesson and its origin, in place of the last. False, with a message, if that one
 * is unsaved and cannot be autosaved. */
bool adopt_lesson(Documents *documents, Lesson *lesson, Origin origin);

/* Starts making the user's own lesson, at that step. */
void edit_lesson(Documents *documents, int step);

bool save_lesson_as(Documents *documents, const char *path, GError **error);

/* A student's work in lessons: student.c. */

Text student_recall(const char *key);
void student_autosave(Documents *documents, Urgency urgency);
bool save_work_as(Documents *documents, const char *path, GError **error);

/* Work that quitting would lose: quitting.c. */

typedef struct {
    const char *sentence; /* null if there is none */
    bool can_be_saved;    /* "Save as" would write just that work */
} Risk;

/* Autosaves all work at once, and tells what is still not safe. */
Risk work_at_risk(Documents *documents);

/* Work that an earlier window left: recovery.c. */

typedef struct {
    char *path, *text; /* the autosave, and the offer; null if there is none */
} Recovery;

/* Finds the newest abandoned autosave, and words the offer. */
void recovery_offer(Recovery *recovery);

/* Withdraws the offer if another window has restored or discarded that work meanwhile. */
void recovery_follow(Recovery *recovery);

/* Restores or discards that work, and offers the next. */
void recovery_answer(Recovery *recovery, Documents *documents, bool restore);
void recovery_clear(Recovery *recovery);
