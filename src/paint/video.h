/* Encoding frames as a video, through the program ffmpeg, which is optional. */
#pragma once

#include "progress.h"

#include <cairo.h>

typedef struct {
    const char *const *arguments; /* ffmpeg's, for the output */
    bool has_palette;             /* one for all frames, so they are gone through twice */
    bool has_even_sides;
    int most_frames_per_second;
} VideoFormat;

extern const VideoFormat GIF_VIDEO, MP4_VIDEO, WEBM_VIDEO;

/* Fails if there is no ffmpeg, and says how to get it. */
bool video_can_be_made(GError **error);

typedef struct Video Video;

/* Nothing is at `path` until video_finish has succeeded. Null on failure. */
Video *video_open(const VideoFormat *format, const char *path, Point size, int frames,
                  double seconds, GError **error);
bool video_add(Video *video, cairo_surface_t *image, GError **error);
bool video_finish(Video *video, Progress *progress, GError **error);
void video_free(Video *video);
