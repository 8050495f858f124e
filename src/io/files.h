/* Reading and writing whole files, and working with their paths. Every error names the file. */
#pragma once

#include "report.h"

#include <stdio.h>

/* For reading, "-" is standard input. */
FILE *file_open(const char *path, GError **error);
void file_close(FILE *file);

/* What to call it in a message: the path, or "standard input". */
const char *file_title(const char *path);

/* Refuses more than LARGEST_FILE bytes. The caller names the source. */
bool file_size_fits(guint64 size, GError **error);

/* The whole file. One that is over the limit is refused without being read to its end. */
GString *file_read(const char *path, GError **error);
GBytes *file_read_bytes(const char *path, GError **error);

/* Atomic: whatever happens, the file holds all of its old content or all of the new. It keeps
 * its permissions, and its owner and group where the system allows. */
bool file_write(const char *path, const void *bytes, size_t size, GError **error);

/* file_write in steps, for what is too large to hold in memory. The bytes go to a temporary file in
 * the same folder, which is renamed over the old one at the end. It starts as {0}. Clearing it
 * before that end leaves nothing behind. */
typedef struct {
    char *path, *temporary;
    int descriptor;
    bool is_open;
} UnfinishedFile;

bool unfinished_open(UnfinishedFile *file, const char *path, GError **error);
bool unfinished_append(UnfinishedFile *file, const void *bytes, size_t size, GError **error);
bool unfinished_close(UnfinishedFile *file, GError **error);
bool unfinished_put_in_place(UnfinishedFile *file, GError **error);
void unfinished_clear(UnfinishedFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UnfinishedFile, unfinished_clear)

/* file_write for a scene or a lesson. It refuses one that is too large to be opened again. */
bool file_write_openable(const char *path, const char *json, GError **error);

/* Fails as file_write would, as far as that can be told without writing. */
bool file_can_be_written(const char *path, GError **error);

/* The absolute path, with links followed as the system follows them: "link/.." is the parent of
 * the link's target. A folder that does not exist is left as written, so that using it fails. */
char *path_resolve_folder(const char *folder);

/* The same for a file, which need not exist, and keeps its own name if it is a link. */
char *path_resolve(const char *path);

/* Whether both paths lead to one existing file. Either may be null. */
bool files_are_same(const char *a, const char *b);

/* In any letter case; the extension has no dot. */
bool path_has_extension(const char *path, const char *extension);

/* The name without its folder and extension. */
char *path_stem(const char *path);
