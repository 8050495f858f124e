/* A scene as it travels in a picture: Base64 with a checksum, between two marks. Nothing that a
 * user wrote can then mean anything to the picture's format, and line ends may change freely. */
#pragma once

#include "core/scene/camera.h"
#include "io/report.h"

enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 16384 };

/* What a picture depends on beside its scene; see ExportOptions. */
typedef struct {
    int width, height;
    Point window;
    bool transparent;
} Framing;

/* libpng and libxml2 refuse a text of several megabytes, so they get it in pieces. */
enum { PARCEL_PIECE = 1 << 19 };

char *parcel_pack(const char *scene_json, Framing framing);

/* The JSON of the one parcel among the bytes. `format` is for messages, as in "PNG". */
char *parcel_unpack(const char *bytes, size_t size, const char *format, Framing *framing,
                    GError **error);
