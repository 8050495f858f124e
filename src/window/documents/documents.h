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
