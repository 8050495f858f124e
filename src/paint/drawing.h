/* A picture as the bytes of a PNG, SVG or PDF. */
#pragma once

#include "export.h"

/* The output's size in its own units, and how the picture lies on it. */
typedef struct {
    Point size;
    double scale, top;
} Frame;

/* Lays the picture out for that output. */
Frame frame_picture(Picture *picture, Format format, ExportOptions options);

bool draw_picture(Picture *picture, Format format, ExportOptions options, GString *bytes,
                  GError **error);
