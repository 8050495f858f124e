/* Whole files in and out. Every error names the file. */
#pragma once

#include "report.h"

#include <stdio.h>

/* For reading, "-" is standard input. */
FILE *file_open(const char *path, GError **error);
void file_close(FILE *file);
const char *file_title(const char *path);

/* Refuses more than LARGEST_FILE bytes. The caller names the source. */
bool file_size_fits(guint64 size, GError **error);

/* Refuses a file that does not fit without reading on. */
GString *file_read(const char *path, GError **error);
GBytes *file_read_bytes(const char *path, GError **error);

/* Atomic: whatever happens, the file holds all of its old content or all of the new. It keeps
 * its permissions, and its owner and group where the system allows. */
bool file_write(const char *path, const void *bytes, size_t size, GError **error);

/* Fails as that would, as far as can be told beforehand. */
bool file_can_be_written(const char *path, GError **error);

/* Absolute, and found as the system finds it: after a link, ".." is not the folder that the text
 * suggests. A folder that cannot be found is left as written, so that using it fails. */
char *path_resolve_folder(const char *folder);

/* The same for a file, which need not exist, and keeps its own name if it is a link. */
char *path_resolve(const char *path);

bool files_are_same(const char *a, const char *b);

/* In any letter case; the extension has no dot. */
bool path_has_extension(const char *path, const char *extension);

/* The name without its folder and extension. */
char *path_stem(const char *path);
