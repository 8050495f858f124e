/* The files behind the controller's scenes. Each thing opened is a document, and a scene carries
 * its document's number. */
#pragma once

#include "core/controller/controller.h"
#include "import.h"
#include "io/autosave.h"

/* Soon enough to lose nothing that matters. */
#define AUTOSAVE_DELAY 0.2

typedef struct {
    Origin origin;
    Scene saved;
    Autosave autosave;
    Import import;
    bool is_export; /* its source is a picture, under a name that only an export can take */
} Document;

/* Behind the user's own lesson (lessons.h). */
typedef struct {
    Origin origin;
    Lesson *saved, *autosaved; /* or null */
    Autosave autosave;
    double autosave_due; /* 0 if none is */
} LessonFile;

void lesson_file_clear(LessonFile *file);

typedef struct {
    Controller *controller;
    GArray *list;
    Scene autosaved;
    Scene preset;        /* the last that a polygon was compared with */
    double autosave_due; /* 0 if none is */
    bool autosave_failed;
    LessonFile lesson;
    bool has_set_aside; /* a lesson, which is yet to be offered back */
} Documents;

Documents documents_new(Controller *controller);
void documents_clear(Documents *documents);
Document *current_document(const Documents *documents);
bool has_unsaved_edits(const Documents *documents);

/* Whether the file was imported, and must be kept. A new export may replace an old one. */
bool is_imported(const Documents *documents, const char *path);

/* What follows the polygon's name: " (edited)" for a preset that has changed, or else "". */
const char *edited_mark(Documents *documents);

/* Keeps the user's own unsaved work, if that is due. */
void documents_autosave(Documents *documents, bool at_once);

/* Writes an autosave, or drops it for a null text. False if it fails, which is said once. */
bool documents_keep(Documents *documents, Autosave *autosave, const char *json,
                    const Origin *origin);

/* Makes that file, which now holds that text, the one to save to. */
void note_saving(Origin *origin, const char *path, const char *json);

/* The number of a new document that has no file. */
int reserve_document(Documents *documents);

/* Takes over the scene, as a new document. */
void open_scene(Documents *documents, Scene *scene);
bool save_scene_as(Documents *documents, const char *path, GError **error);

/* Making documents of presets, files and texts. */

/* Notes where the first scene came from. */
void open_launched(Documents *documents, const ViewerOptions *options);
void open_draft(Documents *documents);
void open_preset(Documents *documents, const char *name);

/* A lesson starts, or is edited if one is being made, and anything else becomes a document. */
bool open_import(Documents *documents, Import *import, LoadOptions options, GError **error);

/* The file behind the user's own lesson. There is one such lesson at a time: an unsaved one that
 * makes way for another stays in its autosave, and is offered back at once. */

bool lesson_is_unsaved(const Documents *documents);

/* Keeps an unsaved lesson, if that is due. False if it could not. */
bool lesson_autosave(Documents *documents, bool at_once);

/* Takes over the lesson and its origin. False, with a message, if the last one would be lost. */
bool adopt_lesson(Documents *documents, Lesson *lesson, Origin origin);

/* Starts making the user's own lesson, at that step. */
void edit_lesson(Documents *documents, int step);

bool save_lesson_as(Documents *documents, const char *path, GError **error);

/* Offering back the unsaved work that an earlier window left. */

typedef struct {
    char *path, *text; /* the autosave, and the offer; null if there is none */
} Recovery;

void recovery_offer(Recovery *recovery);
void recovery_answer(Recovery *recovery, Documents *documents, bool restore);
void recovery_clear(Recovery *recovery);
