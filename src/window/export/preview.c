#include "preview.h"

#include "core/draw/caption.h"
#include "io/scene_file.h"
#include "paint/drawing.h"

#include <string.h>

#define PROOF_PIXELS 1100.0 /* along the longer side */
#define POINTS_PER_CM (72 / 2.54)

struct Preview {
    GThreadPool *thread;
    ExportJob asked; /* it holds on to its shapes */
    bool busy, is_stale;
    Proof shown;
    guint serial;
    gint finished;
    /* While it is busy, the rest is the thread's. Shapes count their references without a lock, so
     * the thread has copies, which it reads from `json` whenever they are new. */
    ExportJob job;
    char *json;
    Scene copies;
    Picture picture;
    Proof made;
};

static void proof_clear(Proof *proof) {
    cairo_surface_destroy(proof->image);
    arrfree(proof->caption);
    arrfree(proof->warnings);
    *proof = (Proof){0};
}

static cairo_status_t read_bytes(void *rest, unsigned char *data, unsigned size) {
    GString *bytes = rest;
    if (size > bytes->len) return CAIRO_STATUS_READ_ERROR;
    memcpy(data, bytes->str, size);
    bytes->str += size;
    bytes->len -= size;
    return CAIRO_STATUS_SUCCESS;
}

static Word size_name(Format format, Point pixels, Point points, bool on_page) {
    Word real = word("%s × %s cm", fixed(points.x / POINTS_PER_CM, 1).text,
                     fixed(points.y / POINTS_PER_CM, 1).text);
    if (format != FORMAT_PNG)
        return on_page ? real : word("%.0f × %.0f points", points.x, points.y);
    return word("%s%s%.0f × %.0f pixels", on_page ? real.text : "", on_page ? ", " : "", pixels.x,
                pixels.y);
}

static Proof prove(Picture *picture, const ExportJob *job) {
    Proof proof = {0};
    picture_update(picture, &job->scene, (Box){0, 0, 1, 1}, false);
    Point pixels = frame_picture(picture, FORMAT_PNG, job->options).size;
    Point points = frame_picture(picture, FORMAT_PDF, job->options).size;
    proof.size = size_name(job->format, pixels, points, picture->on_page);
    picture->scene.page.dpi = (int)ceil(72 * PROOF_PIXELS / fmax(points.x, points.y));
    g_autoptr(GString) bytes = g_string_new(NULL);
    if (draw_picture(picture, FORMAT_PNG, job->options, bytes, NULL)) {
        GString rest = *bytes;
        proof.image = cairo_image_surface_create_from_png_stream(read_bytes, &rest);
    }
    caption_write(picture, &proof.caption);
    for (const Note *note = picture->notes; note < picture->notes + picture->note_count; note++)
        if (note->kind != NOTE_PLAIN)
            text_append(&proof.warnings, "%s%s", proof.warnings ? " " : "", note->text);
    return proof;
}

static void work(void *data, G_GNUC_UNUSED void *unused) {
    Preview *preview = data;
    g_autofree char *json = g_steal_pointer(&preview->json);
    g_autoptr(json_t) root = json ? json_parse(json, NULL) : NULL;
    if (json && !(root && scene_from_json(root, &preview->copies, NULL)))
        scene_clear(&preview->copies);
    preview->job.scene.shape = preview->copies.shape;
    preview->job.scene.cage = preview->copies.cage;
    if (preview->copies.shape) preview->made = prove(&preview->picture, &preview->job);
    g_atomic_int_set(&preview->finished, true);
}

Preview *preview_new(void) {
    Preview *preview = g_new0(Preview, 1);
    /* One thread that stays, since each has its own fonts to load. */
    preview->thread = g_thread_pool_new(work, NULL, 1, TRUE, NULL);
    return preview;
}

void preview_free(Preview *preview) {
    if (!preview) return;
    g_thread_pool_free(preview->thread, FALSE, TRUE);
    proof_clear(&preview->shown);
    proof_clear(&preview->made);
    picture_clear(&preview->picture);
    scene_clear(&preview->copies);
    scene_clear(&preview->asked.scene);
    g_free(preview);
}

void preview_reset(Preview *preview) {
    proof_clear(&preview->shown);
    scene_clear(&preview->asked.scene);
    preview->is_stale = preview->busy;
}

static void collect(Preview *preview) {
    if (preview->is_stale) proof_clear(&preview->made);
    proof_clear(&preview->shown);
    preview->shown = preview->made;
    preview->shown.serial = ++preview->serial;
    preview->made = (Proof){0};
    preview->busy = preview->is_stale = false;
}

static void start(Preview *preview, const ExportJob *job) {
    ExportJob *asked = &preview->asked;
    if (asked->scene.shape != job->scene.shape || asked->scene.cage != job->scene.cage) {
        Scene polygons = scene_default();
        polygons.shape = job->scene.shape;
        polygons.cage = job->scene.cage;
        preview->json = scene_to_json(&polygons);
    }
    scene_assign(&asked->scene, &job->scene);
    *asked = preview->job = *job;
    preview->busy = true;
    g_atomic_int_set(&preview->finished, false);
    g_thread_pool_push(preview->thread, preview, NULL);
}

const Proof *preview_follow(Preview *preview, const ExportJob *job) {
    if (preview->busy && g_atomic_int_get(&preview->finished)) collect(preview);
    if (!preview->busy && !export_job_equal(&preview->asked, job)) start(preview, job);
    return &preview->shown;
}

bool preview_is_pending(const Preview *preview) { return preview->busy; }
