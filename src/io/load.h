/* Opens a polygon or a scene. The format is recognised from the content, never from the name.
 *
 * The content is tried in this order:
 * 1. A PNG, SVG or PDF gives its embedded scene (pictures/).
 * 2. A GIS file or a workbook is converted to GeoJSON or CSV by GDAL (foreign/), and goes on as
 *    that text.
 * 3. JSON that names one of our own formats is a scene (scene_file.h), or a lesson.
 * 4. A text that a TextFormat recognises is read by that (formats/).
 * 5. Anything else is a table (table/).
 *
 * The last two give a list of features. One feature and one of its parts are chosen
 * (formats/features.h), and that ring is cleaned up to make the polygon (formats/ring.h). */
#pragma once

#include "core/scene/scene.h"
#include "io/pictures/embedded_scene.h"
#include "io/table/columns.h"
#include "origin.h"

/* The other ways in which the file could have been read, for the "Read as…" dialog to offer. */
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
    const char *feature;      /* as --feature takes it; or null */
    int part;                 /* from 1; 0 for the largest */
    const char *columns;      /* as --columns takes it; or null */
    HeaderKind columns_up_to; /* a table whose header is surer than this ignores `columns` */
    bool lists_choices;       /* fill in the report's choices */
    const char *path;         /* of the bytes, for the files beside a shapefile; or null */
} LoadOptions;

/* What was found out about the file. */
typedef struct {
    GPtrArray *notices;
    Choices choices; /* if the options ask for them, even on failure */
    HeaderKind header;
    SkyFrame frame; /* of the polygon's angles */
    bool is_scene;
    bool is_picture; /* the scene was embedded in a picture */
    Framing framing; /* of that picture */
    Digest digest;   /* of a scene's bytes */
    bool is_lesson;  /* loading fails, and the caller may pass `bytes` to lesson_read */
    GBytes *bytes;   /* of a lesson, or of any file if the options ask for choices */
} LoadReport;

LoadReport load_report_new(void);
void load_report_clear(LoadReport *report);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LoadReport, load_report_clear)

/* A scene replaces `scene`, whereas a polygon replaces only its shape and name. On failure it
 * stays as it is. A polygon that crosses itself loads, since it can be mended by hand: look at
 * the shape's status. Errors start with `source`. */
bool load_bytes(const char *bytes, size_t size, const char *source, const LoadOptions *options,
                Scene *scene, LoadReport *report, GError **error);

/* "-" is standard input. */
bool load_file(const char *path, const LoadOptions *options, Scene *scene, LoadReport *report,
               GError **error);
