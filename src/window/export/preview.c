#include "preview.h"

#include "core/draw/composition.h"
#include "core/draw/full_caption.h"
#include "io/report.h"
#include "paint/copies.h"
#include "paint/drawing.h"

#define PREVIEW_PIXELS 1100.0 /* along the longer side */

static void image_clear(PreviewImage *image) {
    cairo_surface_destroy(image->surface);
    text_clear(&image->caption);
    text_clear(&image->warnings);
    *image = (PreviewImage){0};
}

/* Learns the file's size, and then draws the picture at the preview's own resolution. */
static PreviewImage draw_preview(Picture *picture, const ExportJob *job) {
    PreviewImage image = {0};
    compose_picture(picture, &job->scene, (Box){0, 0, 1, 1}, job->options.progress, 1);
    Point points = fit_picture(picture, false, job->options).size;
    Painter ruler = ruler_open();
    image.size =
        export_size_name(picture, &ruler.canvas, job->format->has_pixels, framing_of(job->options));
    painter_close(&ruler);
    picture->scene.real_size.dpi = (int)ceil(72 * PREVIEW_PIXELS / fmax(points.x, points.y));
    g_auto(TextFaults) text_faults = {0};
    ExportOptions options = job->options;
    options.text_faults = &text_faults;
    image.surface = draw_image(picture, options, NULL);
    caption_write(picture, &image.caption);
    warnings_write(picture, &image.warnings);
    g_autoptr(GPtrArray) notices = notices_new();
    text_faults_report(&text_faults, notices);
    for (guint i = 0; i < notices->len; i++) {
        const char *notice = notices->pdata[i];
        text_append(&image.warnings, "%s%c%s.", image.warnings.chars ? " " : "",
                    g_ascii_toupper(*notice), notice + 1);
    }
    return image;
}

static void work(void *data, G_GNUC_UNUSED void *unused) {
    Preview *preview = data;
    preview->made = draw_preview(&preview->picture, &preview->job);
    g_atomic_int_set(&preview->finished, true);
}

void preview_clear(Preview *preview) {
    preview_stop(preview);
    if (preview->thread) g_thread_pool_free(preview->thread, FALSE, TRUE);
    image_clear(&preview->shown);
    image_clear(&preview->made);
    picture_clear(&preview->picture);
    scene_clear(&preview->copies);
    scene_clear(&preview->asked.scene);
}

void preview_stop(Preview *preview) {
    if (preview->busy) progress_cancel(&preview->progress);
}

void preview_reset(Preview *preview) {
    preview_stop(preview);
    image_clear(&preview->shown);
    scene_clear(&preview->asked.scene);
}

static void collect(Preview *preview) {
    preview->busy = false;
    if (progress_is_cancelled(&preview->progress)) {
        /* Cancelled points have no values, so what the picture and the shapes have cached is wrong
         * too. Clearing `asked` makes the next start copy the shapes again. */
        image_clear(&preview->made);
        picture_clear(&preview->picture);
        preview->picture = (Picture){0};
        scene_clear(&preview->asked.scene);
        return;
    }
    image_clear(&preview->shown);
    preview->shown = preview->made;
    preview->shown.serial = ++preview->serial;
    preview->made = (PreviewImage){0};
}

static void start(Preview *preview, const ExportJob *job) {
    ExportJob *asked = &preview->asked;
    if (asked->scene.shape != job->scene.shape || asked->scene.cage != job->scene.cage) {
        scene_clear(&preview->copies);
        preview->copies = scene_for_thread(&job->scene);
    }
    scene_assign(&asked->scene, &job->scene);
    *asked = preview->job = *job;
    preview->job.scene.shape = preview->copies.shape;
    preview->job.scene.cage = preview->copies.cage;
    preview->job.options.progress = &preview->progress;
    preview->progress = progress_new(NULL);
    progress_watch(&preview->progress, &preview->copies);
    preview->busy = true;
    g_atomic_int_set(&preview->finished, false);
    /* The thread is kept, since each new one would load its fonts again. */
    if (!preview->thread) preview->thread = g_thread_pool_new(work, NULL, 1, TRUE, NULL);
    g_thread_pool_push(preview->thread, preview, NULL);
}

const PreviewImage *preview_follow(Preview *preview, const ExportJob *job) {
    if (preview->busy && g_atomic_int_get(&preview->finished)) collect(preview);
    if (export_job_equal(&preview->asked, job)) return &preview->shown;
    if (preview->busy) preview_stop(preview);
    else start(preview, job);
    return &preview->shown;
}
