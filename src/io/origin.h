/* Where a scene or a lesson came from: the file to save to, and whether something else has
 * changed that file since. */
#pragma once

#include "report.h"

/* The SHA-256 of a file's content, in hexadecimal. A change may leave time and size as they
 * were. */
typedef struct {
    char text[65];
} Digest;

Digest digest_of(const char *bytes, size_t size);

typedef struct {
    char *path;    /* the scene file, where saving writes; or null */
    Digest digest; /* of that file, as it was last read or written */
    char *source;  /* the polygon file or picture that was imported, or null */
} Origin;

void origin_clear(Origin *origin);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Origin, origin_clear)

/* Whether saving would replace something other than what was last read or written. */
bool origin_has_changed(const Origin *origin);

/* Of a file with this content, that saving may write to. It has no path if that is null or "-". */
Origin origin_of_file(const char *path, GBytes *content);
