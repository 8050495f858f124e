#include "film.h"

#include "copies.h"
#include "core/draw/composition.h"
#include "core/draw/steadiness.h"
#include "drawing.h"
#include "io/files.h"
#include "io/load.h"
#include "reel.h"

#include <string.h>

/* Of the whole work, for the estimate of progress. */
#define SURVEY_SHARE 0.1

static bool check_video(const VideoFormat *video, ExportOptions options, GError **error) {
    const Film *film = &options.film;
    if (options.transparent)
        return refuse(error,
                      "a video has no transparent background; numbered pictures and a PDF can");
    if (video->has_even_sides && (options.width % 2 || options.height % 2))
        return refuse(error, "the width and height of this kind of video must be even");
    return film_frames(film) <= video->most_frames_per_second * film_seconds(film) ||
           refuse(error,
                  "%d frames are too many for %s seconds, since this kind of video plays at most "
                  "%d a second",
                  film_frames(film), unrounded(film_seconds(film)).text,
                  video->most_frames_per_second);
}

bool film_check(const Scene *scene, const char *path, ExportOptions options, GError **error) {
    const ExportFormat *format = export_format_of(path);
    const Film *film = &options.film;
    if (!is_film(film))
        return !format->video ||
               refuse(error, "a video needs something that moves; " EITHER(
                                 "give --over, or a lesson's --step", "choose that under Film"));
    if (scene_has(scene, TAKES_STUDY))
        return refuse(error, "this view shows a whole range at once, and makes no film" EITHER(
                                 "; its range is --sweep", ""));
    AUTO_TEXT reason = {0};
    if (!film_sweep(film, scene, &(Sweep){0}, &reason))
        return refuse(error, EITHER("--over", "Film") ": %s", reason.chars);
    if (format->video && path_is_numbered(path))
        return refuse(error, "a video is one file, so its name takes no %%d");
    if (format->video) return check_video(format->video, options, error);
    if (!format->is_picture || (!format->has_pages && !path_is_numbered(path)))
        return refuse(error, "a film is numbered pictures, such as f-%%03d.png, or ends in .pdf, "
                             ".gif, .mp4 or .webm");
    return film->seconds == 0 || refuse(error, "only a video has a length in seconds");
}

typedef struct Studio Studio;

/* One frame while it is under way. Until `is_done`, only its thread may touch it. */
typedef struct {
    Watch watch;
    const Progress *progress;
    Scene scene;
    Picture picture;
    DrawnFrame drawn;
    GError *error;
    bool is_done;
} Frame;

struct Studio {
    Scene start, end;
    Sweep sweep;
    ExportOptions options; /* those of each frame */
    Progress *progress;
    Steadiness steadiness;
    Viewport viewport;
    Reel *reel; /* null while the frames are surveyed */
    GMutex mutex;
    GCond frame_is_done;
    /* What the survey has found. */
    int model_step;
    double model_rank;
    int warned_steps;
    char *first_warning;
};

static void studio_clear(Studio *studio) {
    reel_free(studio->reel);
    scene_clear(&studio->start);
    scene_clear(&studio->end);
    arrfree(studio->steadiness.places);
    g_free(studio->first_warning);
    g_mutex_clear(&studio->mutex);
    g_cond_clear(&studio->frame_is_done);
}

static bool goes_on(Watch *watch, G_GNUC_UNUSED size_t points) {
    return !progress_is_cancelled(((Frame *)watch)->progress);
}

static Frame *frame_new(Studio *studio, int step) {
    AUTO(scene_clear) Scene scene = sweep_scene(&studio->sweep, &studio->start, step);
    Frame *frame = g_new0(Frame, 1);
    frame->watch = (Watch){goes_on};
    frame->progress = studio->progress;
    frame->scene = scene_for_thread(&scene);
    frame->scene.shape->watch = &frame->watch;
    if (frame->scene.cage) frame->scene.cage->watch = &frame->watch;
    frame->picture.moving_value = sweep_label(&studio->sweep, &studio->start, step);
    return frame;
}

static void frame_free(Frame *frame) {
    picture_clear(&frame->picture);
    scene_clear(&frame->scene);
    drawn_frame_clear(&frame->drawn);
    g_clear_error(&frame->error);
    g_free(frame);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Frame, frame_free)

static void work_on(void *data, void *context) {
    Frame *frame = data;
    Studio *studio = context;
    Export export = {&frame->scene, .options = studio->options, .picture = &frame->picture};
    if (studio->reel) {
        frame->picture.steadiness = &studio->steadiness;
        reel_draw(studio->reel, &export, &frame->drawn, &frame->error);
    } else {
        compose_export(&export, &frame->scene);
    }
    g_mutex_lock(&studio->mutex);
    frame->is_done = true;
    g_cond_signal(&studio->frame_is_done);
    g_mutex_unlock(&studio->mutex);
}

static Frame *take_when_done(Studio *studio, GQueue *under_way) {
    Frame *frame = g_queue_pop_head(under_way);
    g_mutex_lock(&studio->mutex);
    while (!frame->is_done) g_cond_wait(&studio->frame_is_done, &studio->mutex);
    g_mutex_unlock(&studio->mutex);
    return frame;
}

static void survey(Studio *studio, const Picture *picture, int step) {
    double rank = steadiness_survey(&studio->steadiness, picture);
    studio->steadiness.zooms |= picture->scene.camera.zoom != studio->start.camera.zoom;
    for (int k = 0; k < scene_family_count(&picture->scene); k++)
        studio->steadiness.power_moves[k] |=
            !family_equal(scene_family(&picture->scene, k), scene_family(&studio->start, k));
    if (rank > studio->model_rank) studio->model_step = step;
    studio->model_rank = fmax(rank, studio->model_rank);
    const Note *note = picture->notes;
    while (note < picture->notes + picture->note_count && note->kind == NOTE_PLAIN) note++;
    if (note < picture->notes + picture->note_count && studio->warned_steps++ == 0)
        studio->first_warning = g_strdup_printf("frame %d: %s", step + 1, note->text);
}

/* Surveys the frames, or draws them onto the reel. Beyond the last step they go back. */
static bool go_through(Studio *studio, int count, double share_at_end, GError **error) {
    int cores = (int)g_get_num_processors();
    int last = studio->sweep.steps - 1;
    double share_at_start = studio->reel ? SURVEY_SHARE : 0;
    GThreadPool *pool = g_thread_pool_new(work_on, studio, cores, FALSE, NULL);
    GQueue under_way = G_QUEUE_INIT;
    bool is_well = true;
    for (int started = 0, taken = 0; is_well && taken < count; taken++) {
        for (; started < count && started < taken + cores + 2; started++) {
            g_queue_push_tail(&under_way, frame_new(studio, last - abs(last - started)));
            g_thread_pool_push(pool, g_queue_peek_tail(&under_way), NULL);
        }
        g_autoptr(Frame) frame = take_when_done(studio, &under_way);
        progress_stage(studio->progress,
                       share_at_start + (share_at_end - share_at_start) * (taken + 1) / count, 1);
        if (progress_is_cancelled(studio->progress)) is_well = refuse(error, "cancelled");
        else if (frame->error)
            is_well = refuse(error, "frame %d: %s", taken + 1, frame->error->message);
        else if (studio->reel) is_well = reel_add(studio->reel, &frame->drawn, error);
        else survey(studio, &frame->picture, taken);
    }
    g_thread_pool_free(pool, TRUE, TRUE);
    g_queue_clear_full(&under_way, (GDestroyNotify)frame_free);
    return is_well;
}

/* Lays the model out, and draws it once so that its labels get their places. */
static bool settle_model(Studio *studio, Export *model, const ExportFormat *format,
                         GError **error) {
    Picture *picture = model->picture;
    picture->steadiness = &studio->steadiness;
    compose_export(model, model->scene);
    steadiness_prepare_model(picture);
    Viewport *viewport = &studio->viewport;
    *viewport = fit_picture(picture, format->has_pixels, model->options);
    if (format->video && format->video->has_even_sides)
        viewport->size = (Point){2 * ceil(viewport->size.x / 2), 2 * ceil(viewport->size.y / 2)};
    AUTO_TEXT reason = {0};
    if (!viewport_check(*viewport, &reason))
        return refuse(error, "%s" EITHER("--dpi", "the dpi"), reason.chars);
    arrfree(studio->steadiness.places);
    cairo_surface_t *nowhere = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    bool is_drawn = draw_picture(picture, nowhere, *viewport, model->options, error);
    cairo_surface_destroy(nowhere);
    studio->steadiness.model = picture;
    studio->options.viewport = viewport;
    return is_drawn;
}

bool sweep_load_end(Sweep *sweep, Scene *start, Scene *end, const char *output, GPtrArray *notices,
                    GError **error) {
    const char *path = sweep->path;
    g_auto(LoadReport) report = load_report_new();
    AUTO_TEXT reason = {0};
    if (files_are_same(path, output))
        return refuse(error, "%s: this is where the motion goes to, and is not overwritten", path);
    if (!load_file(path, &(LoadOptions){.columns_up_to = HEADER_LONLAT}, end, &report, error))
        return false;
    for (guint i = 0; i < report.notices->len; i++)
        notice(notices, "%s: %s", path, (char *)report.notices->pdata[i]);
    sweep->end = end;
    return sweep_join(start, end, &reason) ||
           refuse(error, "%s: %s", file_title(path), reason.chars);
}

/* What would fail only after much work is tried first. */
static bool can_be_written(const char *path, GError **error) {
    g_autofree char *first = path_is_numbered(path) ? path_numbered(path, 1) : g_strdup(path);
    return (!export_format_of(path)->video || video_can_be_made(error)) &&
           file_can_be_written(first, error);
}

static bool export_film(const Scene *scene, const char *path, ExportOptions options,
                        GPtrArray *notices, GError **error) {
    const ExportFormat *format = export_format_of(path);
    AUTO(studio_clear)
    Studio studio = {scene_copy(scene), scene_default(), .options = options,
                     .progress = options.progress};
    g_mutex_init(&studio.mutex);
    g_cond_init(&studio.frame_is_done);
    studio.options.progress = options.progress = NULL;
    g_auto(TextFaults) text_faults = {0};
    options.text_faults = &text_faults;
    options.caption = NULL; /* its numbers would hold for one frame */
    AUTO_TEXT reason = {0};
    if (!film_sweep(&options.film, scene, &studio.sweep, &reason))
        return refuse(error, "%s", reason.chars);
    if (!can_be_written(path, error) ||
        (studio.sweep.path &&
         !sweep_load_end(&studio.sweep, &studio.start, &studio.end, path, notices, error)))
        return false;
    if (!go_through(&studio, studio.sweep.steps, SURVEY_SHARE, error))
        return prefix_error(error, "%s: ", path);
    g_autoptr(Frame) frame = frame_new(&studio, studio.model_step);
    Export model = {&frame->scene, .options = options, .picture = &frame->picture,
                    .notices = notices};
    if (settle_model(&studio, &model, format, error))
        studio.reel = reel_open(path, &options.film, studio.viewport, error);
    if (!studio.reel || !go_through(&studio, film_frames(&options.film), 1, error) ||
        !reel_finish(studio.reel, studio.progress, notices, error))
        return prefix_error(error, "%s: ", path);
    export_report(&model, format);
    if (studio.warned_steps > 0)
        notice(notices, "warning: %s%s", studio.first_warning,
               studio.warned_steps > 1
                   ? word(" Later frames with a warning: %d.", studio.warned_steps - 1).text
                   : "");
    return true;
}

bool export_still_or_film(const Scene *scene, const char *path, ExportOptions options,
                          GPtrArray *notices, GError **error) {
    return film_check(scene, path, options, error) &&
           (is_film(&options.film) ? export_film : export_scene)(scene, path, options, notices,
                                                                 error);
}
