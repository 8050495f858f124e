/* Exporting a scene or a lesson as a file, and the table of the formats for that. The command line
 * and the window both export through here, so they write the same bytes. No display is needed. */
#pragma once

#include "core/controller/lesson.h"
#include "core/draw/picture.h"
#include "core/export/film.h"
#include "io/pictures/embedded_scene.h"
#include "progress.h"
#include "text_faults.h"
#include "video.h"

typedef struct {
    int width, height; /* pixels, or points for SVG and PDF; 0 for the natural size */
    Point window;      /* lay the picture out as a window of this size does, unless it is 0 */
    bool transparent;
    bool omits_scene;   /* do not embed the scene in the picture */
    bool levels_given;  /* write contour lines at the scene's bands, whatever the picture shows */
    Text *caption;      /* receives the caption of a real-size figure that draws none; or null */
    Progress *progress; /* must be watching the scene already; or null */
    /* The options' text for each setting, so that those without effect can be named; or null. */
    const char *const *given;
    TextFaults *text_faults;  /* collects those of the drawing; export_scene sets it itself */
    Film film;                /* if is_film says so, the scene is its start */
    const Viewport *viewport; /* set for a film's frames, which are all fitted alike */
} ExportOptions;

/* One export while it is being written: what a format's writer is given. */
typedef struct {
    const Scene *scene;        /* for write_scene */
    const Lesson *lesson;      /* for write_lesson */
    const char *built_in_name; /* of that lesson; null if it is the user's own */
    ExportOptions options;
    Picture *picture;   /* empty; the writer composes it, and its warnings are then reported */
    GString *bytes;     /* empty; the writer appends the whole file */
    GPtrArray *notices; /* for anything else that the user should know */
} Export;

typedef bool ExportWriter(Export *export, GError **error);

/* An entry of the table. Other code asks an entry what it can do, never which one it is. */
typedef struct {
    const char *extension; /* without the dot */
    const char *label;     /* in the Export dialog */
    ExportWriter *write_scene;
    const char *summary;      /* what the dialog says of a format that is no picture */
    const char *lesson_label; /* null, like the next, if it cannot hold a lesson */
    ExportWriter *write_lesson;
    bool is_picture;     /* it takes a size, a real size and transparency, and has a preview */
    bool has_pixels;     /* it takes a dpi */
    bool embeds_scene;   /* it can be opened again; io/pictures/ must have an Embedding for it */
    bool fills_window;   /* it adapts to a browser's window, so a picture's options are refused */
    bool is_data;        /* it holds numbers for other programs, and nothing to look at */
    bool lists_contours; /* its levels are the user's, and never the automatic defaults */
    bool needs_section;  /* only the Section view can be written in it */
    bool has_pages;      /* a film can be one file of it, with a page for each frame */
    const VideoFormat *video; /* if it holds only films; it then has no `write_scene` */
} ExportFormat;

/* In the order of the Export dialog. The entry after the last has no extension. */
extern const ExportFormat EXPORT_FORMATS[];

/* By the path's extension. Never null: for an unknown one, it is an entry that can do nothing. */
const ExportFormat *export_format_of(const char *path);

/* Refuses a path whose extension is not that of a format for a scene, or for a lesson. */
bool export_check_name(const char *path, bool for_lesson, GError **error);

/* Whether the scene's view has what the format holds. */
bool export_format_suits(const ExportFormat *format, const Scene *scene);

typedef enum {
    AS_ENDINGS, /* .png, .svg or .pdf */
    AS_WORDS,   /* png, svg or pdf */
    AS_CHOICES, /* png|svg|pdf */
    AS_LABELS   /* PNG, SVG or PDF */
} ListStyle;

/* For messages: the formats that pass the test, or all but videos if that is null. Those of data
 * come last. */
Word export_formats_listed(bool (*test)(const ExportFormat *format), ListStyle style);

static inline bool format_has_pixels(const ExportFormat *format) { return format->has_pixels; }

static inline Framing framing_of(ExportOptions options) {
    return (Framing){options.width, options.height, options.window, options.transparent};
}

static inline bool export_has_real_size(const Scene *scene, ExportOptions options) {
    return has_real_size(scene, framing_of(options));
}

/* Writes the file atomically, in the format of its extension. The same input gives the same bytes.
 * The picture's warnings go to `notices`. */
bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error);

/* For films: the bytes of one file, with its scene in it; and the warnings that an export of a
 * fitted picture brings. */
bool export_bytes(Export *export, const ExportFormat *format, GError **error);
void export_report(const Export *export, const ExportFormat *format);

/* export_scene for a lesson. `built_in_name` is null for the user's own. The progress, unless it is
 * null, is left watching the lesson's shapes. */
bool export_lesson(const Lesson *lesson, const char *built_in_name, const char *path,
                   Progress *progress, GPtrArray *notices, GError **error);

/* The formats' writers, for the table. */
ExportWriter write_png, write_svg, write_pdf, write_eps; /* picture_file.c */
ExportWriter write_contours;                             /* contour_file.c */
ExportWriter write_page, write_lesson_page;              /* page_file.c */
ExportWriter write_slides;                               /* slides.c */
ExportWriter write_plot_csv;                             /* section_file.c */
