/* The files behind the controller's scenes. Each thing opened is a document, and a scene carries
 * its document's number. */
#pragma once

#include "core/controller/controller.h"
#include "import.h"
#include "io/autosave.h"

typedef struct {
    Origin origin;
    Scene saved;
    Autosave autosave;
    Import import;
    bool is_export; /* its source is a picture, under a name that only an export can take */
} Document;

typedef struct {
    Controller *controller;
    GArray *list;
    Scene autosaved;
    Scene preset;        /* the last that a polygon was compared with */
    double autosave_due; /* 0 if none is */
    bool autosave_failed;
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

/* Takes over the scene, as a new document. */
void open_scene(Documents *documents, Scene *scene);
bool save_scene_as(Documents *documents, const char *path, GError **error);
