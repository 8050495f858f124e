/* Where a film's frames go: to numbered pictures, to the pages of one PDF, or into a video. Nothing
 * has its name until the reel is finished, and a reel that is freed before that leaves nothing. */
#pragma once

#include "export.h"

/* Whether the file's name has a place for a frame's number: %d, or %03d for three digits. */
bool path_is_numbered(const char *path);

/* Such a path for one frame, counted from 1. */
char *path_numbered(const char *path, int number);

/* A frame that has been drawn is either bytes or a surface. */
typedef struct {
    GString *bytes;
    cairo_surface_t *surface;
} DrawnFrame;

void drawn_frame_clear(DrawnFrame *frame);

typedef struct Reel Reel;

/* Null on failure. */
Reel *reel_open(const char *path, const Film *film, Viewport viewport, GError **error);

/* Any thread may draw. Only one adds, and in order. */
bool reel_draw(const Reel *reel, Export *export, DrawnFrame *frame, GError **error);
bool reel_add(Reel *reel, const DrawnFrame *frame, GError **error);

bool reel_finish(Reel *reel, Progress *progress, GPtrArray *notices, GError **error);
void reel_free(Reel *reel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reel, reel_free)
