/* Opening a polygon or a scene, whose format is recognised from its content. */
#pragma once

#include "core/scene/scene.h"
#include "io/pictures/embedded_scene.h"
#include "io/table/columns.h"
#include "origin.h"

/* The other ways to read a file, for the window to offer. */

typedef struct {
    GPtrArray *features; /* their labels, or the names of a workbook's sheets */
    GPtrArray *keywords; /* for each, its other names, between line ends */
    GPtrArray *parts;    /* of the feature that was chosen, described */
    guint feature;       /* the one that was chosen, from 1; else 0 */
    bool are_sheets;
} Choices;

Choices choices_new(void);
void choices_clear(Choices *choices);

typedef struct {
    const char *feature;
    int part;
    const char *columns;
    HeaderKind columns_up_to; /* a table with a surer header than this ignores `columns` */
    bool lists_choices;
    const char *path; /* of the bytes, for the files beside a shapefile; or null */
} LoadOptions;

typedef struct {
    GPtrArray *notices;
    Choices choices; /* if the options ask for them, even on failure */
    HeaderKind header;
    bool is_scene;
    bool is_picture; /* which carries the scene */
    Framing framing; /* of that picture */
    Digest digest;   /* of a scene's bytes */
    bool is_lesson;  /* which is refused here, and read by `lesson_from_bytes` */
    GBytes *bytes;   /* of a lesson, or of any file if the options ask for choices */
} LoadReport;

LoadReport load_report_new(void);
void load_report_clear(LoadReport *report);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LoadReport, load_report_clear)

/* A scene replaces `scene`; a polygon goes into it. It stays as it is on failure. A polygon that
 * can be mended by hand, such as one that crosses itself, loads: look at the shape's status.
 * Messages start with `source`. */
bool load_bytes(const char *bytes, size_t size, const char *source, const LoadOptions *options,
                Scene *scene, LoadReport *report, GError **error);

/* "-" is standard input. */
bool load_file(const char *path, const LoadOptions *options, Scene *scene, LoadReport *report,
               GError **error);
