#include "reel.h"

#include "drawing.h"
#include "io/files.h"
#include "io/pattern.h"

/* In the file's own name, and not in a folder's. */
#define NUMBER "%(0[1-9])?d(?=[^/]*$)"

/* It has a video, or a PDF, or else numbered files. */
struct Reel {
    const char *path;
    const ExportFormat *format;
    UnfinishedFile *files; /* a growing array */
    Video *video;
    cairo_surface_t *pdf;
    GString *pdf_bytes; /* those not yet in the file */
};

bool path_is_numbered(const char *path) {
    return g_regex_match(pattern_compiled(NUMBER, G_REGEX_RAW), path, 0, NULL);
}

char *path_numbered(const char *path, int number) {
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;
    g_regex_match(pattern_compiled(NUMBER, G_REGEX_RAW), path, 0, &match);
    g_match_info_fetch_pos(match, 0, &start, &end);
    int digits = end - start > 2 ? path[start + 2] - '0' : 1;
    return g_strdup_printf("%.*s%0*d%s", start, path, digits, number, path + end);
}

void drawn_frame_clear(DrawnFrame *frame) {
    if (frame->bytes) g_string_free(frame->bytes, TRUE);
    cairo_surface_destroy(frame->surface);
    *frame = (DrawnFrame){0};
}

static bool add_file(Reel *reel, const char *path, GError **error) {
    arrput(reel->files, (UnfinishedFile){0});
    return unfinished_open(&arrlast(reel->files), path, error);
}

Reel *reel_open(const char *path, const Film *film, Viewport viewport, GError **error) {
    g_autoptr(Reel) reel = g_new0(Reel, 1);
    *reel = (Reel){path, .format = export_format_of(path)};
    if (reel->format->video) {
        reel->video = video_open(reel->format->video, path, viewport.size, film_frames(film),
                                 film_seconds(film), error);
        if (!reel->video) return NULL;
    } else if (!path_is_numbered(path)) {
        if (!add_file(reel, path, error)) return NULL;
        reel->pdf_bytes = g_string_new(NULL);
        reel->pdf = pdf_surface_new(viewport.size, reel->pdf_bytes);
    }
    return g_steal_pointer(&reel);
}

bool reel_draw(const Reel *reel, Export *export, DrawnFrame *frame, GError **error) {
    if (!reel->video && !reel->pdf) {
        export->bytes = frame->bytes = g_string_new(NULL);
        return export_bytes(export, reel->format, error);
    }
    compose_export(export, export->scene);
    if (reel->video) {
        frame->surface = draw_image(export->picture, export->options, error);
        return frame->surface;
    }
    Viewport viewport = fit_picture(export->picture, false, export->options);
    frame->surface = cairo_recording_surface_create(
        CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0, 0, viewport.size.x, viewport.size.y});
    return draw_picture(export->picture, frame->surface, viewport, export->options, error);
}

static bool flush_pdf(Reel *reel, GError **error) {
    bool is_written =
        check_drawn(cairo_surface_status(reel->pdf), error) &&
        unfinished_append(reel->files, reel->pdf_bytes->str, reel->pdf_bytes->len, error);
    g_string_truncate(reel->pdf_bytes, 0);
    return is_written;
}

bool reel_add(Reel *reel, const DrawnFrame *frame, GError **error) {
    if (reel->video) return video_add(reel->video, frame->surface, error);
    if (reel->pdf) {
        cairo_t *cr = cairo_create(reel->pdf);
        cairo_set_source_surface(cr, frame->surface, 0, 0);
        cairo_paint(cr);
        cairo_show_page(cr);
        cairo_destroy(cr);
        return flush_pdf(reel, error);
    }
    g_autofree char *path = path_numbered(reel->path, (int)arrlen(reel->files) + 1);
    return add_file(reel, path, error) &&
           unfinished_append(&arrlast(reel->files), frame->bytes->str, frame->bytes->len, error) &&
           unfinished_close(&arrlast(reel->files), error);
}

bool reel_finish(Reel *reel, Progress *progress, GPtrArray *notices, GError **error) {
    if (reel->video) return video_finish(reel->video, progress, error);
    if (reel->pdf) cairo_surface_finish(reel->pdf);
    if ((reel->pdf && !flush_pdf(reel, error)) || !progress_commit(progress, reel->path, error))
        return false;
    for (int k = 0; k < arrlen(reel->files); k++)
        if (!unfinished_put_in_place(&reel->files[k], error)) return false;
    g_autofree char *next =
        reel->pdf ? NULL : path_numbered(reel->path, (int)arrlen(reel->files) + 1);
    if (next && g_file_test(next, G_FILE_TEST_EXISTS))
        notice(notices,
               "warning: %s was there already; it and any after it are no frames of this film",
               next);
    return true;
}

void reel_free(Reel *reel) {
    if (!reel) return;
    video_free(reel->video);
    cairo_surface_destroy(reel->pdf);
    if (reel->pdf_bytes) g_string_free(reel->pdf_bytes, TRUE);
    for (int k = 0; k < arrlen(reel->files); k++) unfinished_clear(&reel->files[k]);
    arrfree(reel->files);
    g_free(reel);
}
