/* The frames go to ffmpeg's standard input as raw pixels. It is started with a list of arguments
 * and no shell, and every path has "file:" before it, so no name can pass for an option or an
 * address.
 *
 * A GIF has 256 colours. A palette for each frame would flicker, and ffmpeg's way to get one for
 * all in a single pass holds every frame in memory. So the first pass writes the frames to a
 * lossless file, and the palette to another. The second makes the GIF from those. */
#include "video.h"

#include "io/files.h"

#include <gio/gio.h>
#include <string.h>

#define ARGUMENTS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Players take a large video to be BT.709, and ffmpeg would convert it as BT.601. */
#define YUV                                                                                        \
    "-vf", "scale=out_color_matrix=bt709,format=yuv420p", "-colorspace", "bt709",                  \
        "-color_primaries", "bt709", "-color_trc", "bt709"

/* Browsers slow a GIF down if a frame lasts under 0.02 s. */
const VideoFormat GIF_VIDEO = {
    ARGUMENTS("-lavfi", "paletteuse=dither=none:diff_mode=rectangle", "-f", "gif"),
    .has_palette = true, .most_frames_per_second = 50};
const VideoFormat MP4_VIDEO = {ARGUMENTS(YUV, "-c:v", "libx264", "-preset", "veryfast", "-crf",
                                         "18", "-movflags", "+faststart", "-f", "mp4"),
                               .has_even_sides = true, .most_frames_per_second = 120};
const VideoFormat WEBM_VIDEO = {ARGUMENTS(YUV, "-c:v", "libvpx-vp9", "-crf", "24", "-b:v", "0",
                                          "-deadline", "realtime", "-cpu-used", "6", "-row-mt", "1",
                                          "-f", "webm"),
                                .has_even_sides = true, .most_frames_per_second = 120};

struct Video {
    const VideoFormat *format;
    UnfinishedFile file, frames, palette;
    GSubprocess *ffmpeg;
};

bool video_can_be_made(GError **error) {
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    return program ||
           refuse(error, "a video needs the program ffmpeg, which is not installed (on Debian: apt "
                         "install ffmpeg). Numbered pictures and a PDF need none");
}

static GStrvBuilder *command_new(void) {
    GStrvBuilder *command = g_strv_builder_new();
    g_strv_builder_add_many(command, "ffmpeg", "-nostdin", "-v", "error", "-y", NULL);
    return command;
}

static void add_file(GStrvBuilder *command, const UnfinishedFile *file) {
    g_autofree char *address = g_strconcat("file:", file->temporary, NULL);
    g_strv_builder_add(command, address);
}

static void add_output(GStrvBuilder *command, const Video *video) {
    g_strv_builder_addv(command, (const char **)video->format->arguments);
    /* So that the same film has the same bytes. */
    g_strv_builder_add_many(command, "-fflags", "+bitexact", NULL);
    add_file(command, &video->file);
}

/* Left open, its pipes would be closed on GLib's own thread, whenever that lets go of it. */
static void release_ffmpeg(Video *video) {
    if (!video->ffmpeg) return;
    g_output_stream_close(g_subprocess_get_stdin_pipe(video->ffmpeg), NULL, NULL);
    g_input_stream_close(g_subprocess_get_stderr_pipe(video->ffmpeg), NULL, NULL);
    g_object_unref(g_steal_pointer(&video->ffmpeg));
}

static bool start(Video *video, GStrvBuilder *command, GError **error) {
    g_auto(GStrv) arguments = g_strv_builder_end(command);
    release_ffmpeg(video);
    video->ffmpeg =
        g_subprocess_newv((const char *const *)arguments,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE |
                              G_SUBPROCESS_FLAGS_STDERR_PIPE,
                          error);
    return video->ffmpeg;
}

/* Ends its input, and waits for it. If it fails, its first complaint is the error. */
static bool wait_for(Video *video, const Progress *progress, GError **error) {
    g_output_stream_close(g_subprocess_get_stdin_pipe(video->ffmpeg), NULL, NULL);
    while (g_subprocess_get_identifier(video->ffmpeg)) {
        if (progress_is_cancelled(progress)) return refuse(error, "cancelled");
        g_usleep(G_USEC_PER_SEC / 200);
    }
    char complaint[300] = "";
    g_input_stream_read(g_subprocess_get_stderr_pipe(video->ffmpeg), complaint,
                        sizeof complaint - 1, NULL, NULL);
    complaint[strcspn(complaint, "\r\n")] = '\0';
    /* Some versions end with success after a full disk, but they do complain. */
    return (g_subprocess_get_successful(video->ffmpeg) && !*complaint) ||
           refuse(error, "ffmpeg failed: %s", *complaint ? complaint : "it gave no reason");
}

static bool reserve(UnfinishedFile *file, const char *path, GError **error) {
    return unfinished_open(file, path, error) && unfinished_close(file, error);
}

Video *video_open(const VideoFormat *format, const char *path, Point size, int frames,
                  double seconds, GError **error) {
    Video *video = g_new0(Video, 1);
    video->format = format;
    g_autoptr(GStrvBuilder) command = command_new();
    g_strv_builder_add_many(command, "-f", "rawvideo", "-pixel_format",
                            G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", "-video_size",
                            word("%.0fx%.0f", size.x, size.y).text, "-framerate",
                            word("%d/%.0f", 1000 * frames, 1000 * seconds).text, "-i", "pipe:0",
                            NULL);
    bool is_ready = reserve(&video->file, path, error) &&
                    (!format->has_palette || (reserve(&video->frames, path, error) &&
                                              reserve(&video->palette, path, error)));
    if (is_ready && format->has_palette) {
        g_strv_builder_add_many(command, "-c:v", "qtrle", "-pix_fmt", "rgb24", "-f", "mov", NULL);
        add_file(command, &video->frames);
        g_strv_builder_add_many(command, "-vf", "palettegen", "-c:v", "png", "-f", "image2pipe",
                                NULL);
        add_file(command, &video->palette);
    } else if (is_ready) {
        add_output(command, video);
    }
    if (is_ready && start(video, command, error)) return video;
    video_free(video);
    return NULL;
}

bool video_add(Video *video, cairo_surface_t *image, GError **error) {
    cairo_surface_flush(image);
    size_t size =
        (size_t)cairo_image_surface_get_stride(image) * cairo_image_surface_get_height(image);
    return g_output_stream_write_all(g_subprocess_get_stdin_pipe(video->ffmpeg),
                                     cairo_image_surface_get_data(image), size, NULL, NULL, NULL) ||
           (wait_for(video, NULL, error) && refuse(error, "ffmpeg stopped before the last frame"));
}

bool video_finish(Video *video, Progress *progress, GError **error) {
    if (!wait_for(video, progress, error)) return false;
    if (video->format->has_palette) {
        g_autoptr(GStrvBuilder) command = command_new();
        g_strv_builder_add_many(command, "-f", "mov", "-i", NULL);
        add_file(command, &video->frames);
        g_strv_builder_add_many(command, "-f", "png_pipe", "-i", NULL);
        add_file(command, &video->palette);
        add_output(command, video);
        if (!start(video, command, error) || !wait_for(video, progress, error)) return false;
    }
    return progress_commit(progress, video->file.path, error) &&
           unfinished_put_in_place(&video->file, error);
}

void video_free(Video *video) {
    if (!video) return;
    /* It must be gone before its files are, or it could make them again. */
    if (video->ffmpeg) g_subprocess_force_exit(video->ffmpeg);
    if (video->ffmpeg) g_subprocess_wait(video->ffmpeg, NULL, NULL);
    release_ffmpeg(video);
    unfinished_clear(&video->file);
    unfinished_clear(&video->frames);
    unfinished_clear(&video->palette);
    g_free(video);
}
