#include "files.h"

#include "lines.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif
#ifndef O_BINARY
#define O_BINARY 0
#endif

const char *file_title(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

FILE *file_open(const char *path, GError **error) {
    FILE *file = strcmp(path, "-") == 0 ? stdin : g_fopen(path, "rb");
    if (!file) (void)refuse(error, "%s: cannot be opened: %s", path, g_strerror(errno));
    return file;
}

void file_close(FILE *file) {
    if (file && file != stdin) (void)fclose(file);
}

bool file_size_fits(guint64 size, GError **error) {
    return size <= LARGEST_FILE ||
           refuse(error, "it is larger than the limit of %d MiB", LARGEST_FILE >> 20);
}

static bool read_all(FILE *file, GString *bytes, GError **error) {
    char block[1 << 16];
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && !file_size_fits(status.st_size, error)) return false;
    for (size_t count; (count = fread(block, 1, sizeof block, file)) > 0;) {
        if (!file_size_fits(bytes->len + count, error)) return false;
        g_string_append_len(bytes, block, (gssize)count);
    }
    return !ferror(file) || refuse(error, "cannot be read: %s", g_strerror(errno));
}

GString *file_read(const char *path, GError **error) {
    FILE *file = file_open(path, error);
    if (!file) return NULL;
    g_autoptr(GString) bytes = g_string_new(NULL);
    bool read = read_all(file, bytes, error);
    file_close(file);
    if (read) return g_steal_pointer(&bytes);
    g_prefix_error(error, "%s: ", file_title(path));
    return NULL;
}

GBytes *file_read_bytes(const char *path, GError **error) {
    GString *content = file_read(path, error);
    return content ? g_string_free_to_bytes(content) : NULL;
}

/* Renaming onto a link would replace the link, not the file that it leads to. */
static char *link_target(const char *path) {
    enum { MOST_HOPS = 40 }; /* as in Linux */
    char *target = g_strdup(path);
    for (int hops = 0; hops < MOST_HOPS; hops++) {
        g_autofree char *next = g_file_read_link(target, NULL);
        if (!next) break;
        g_autofree char *folder = g_path_get_dirname(target);
        replace_text(&target, g_path_is_absolute(next) ? g_strdup(next)
                                                       : g_build_filename(folder, next, NULL));
    }
    return target;
}

/* Gives the new file the old one's owner, group, mode and access list, as far as the system
 * allows: only root may give a file away, and some file systems have no modes. */
static void copy_access(int file, const char *old_path, const GStatBuf *old) {
#ifdef G_OS_WIN32
    (void)file, (void)old_path, (void)old;
#else
    bool same_group =
        fchown(file, old->st_uid, old->st_gid) == 0 || fchown(file, (uid_t)-1, old->st_gid) == 0;
    /* Another group must not gain what only the old one had. */
    mode_t withheld = same_group ? 0 : S_IRWXG & ~(old->st_mode << 3);
    (void)fchmod(file, old->st_mode & 0777 & ~withheld);
#ifdef __linux__
    static const char ACL[] = "system.posix_acl_access";
    char list[4096];
    ssize_t size = same_group ? getxattr(old_path, ACL, list, sizeof list) : 0;
    if (size > 0) (void)fsetxattr(file, ACL, list, size, 0);
#else
    (void)old_path;
#endif
#endif
}

static bool write_all(int file, const char *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = write(file, bytes + done, MIN(size - done, 1U << 30));
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) done += count;
    }
    return true;
}

static bool refuse_writing(const char *path, int failure, GError **error) {
    return refuse(error, "%s: cannot be written: %s", path, g_strerror(failure));
}

bool file_can_be_written(const char *path, GError **error) {
    g_autofree char *target = link_target(path);
    g_autofree char *folder = g_path_get_dirname(target);
    GStatBuf status;
    bool exists = g_stat(target, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return refuse(error, "%s: cannot be written: it is not an ordinary file", path);
    bool barred = exists ? g_access(target, W_OK) != 0 : errno != ENOENT;
    return (!barred && g_access(folder, W_OK) == 0) || refuse_writing(path, errno, error);
}

/* g_file_set_contents does not do: its temporary name is the file's own made longer, which can pass
 * the system's limit, and it applies the umask to the old mode. */
bool unfinished_open(UnfinishedFile *file, const char *path, GError **error) {
    if (!file_can_be_written(path, error)) return false;
    g_autofree char *target = link_target(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".sphbary-XXXXXX", NULL);
    GStatBuf old;
    bool exists = g_stat(target, &old) == 0;
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_BINARY, exists ? 0600 : 0666);
    if (descriptor < 0) return refuse_writing(path, errno, error);
    if (exists) copy_access(descriptor, target, &old);
    *file = (UnfinishedFile){g_strdup(path), g_steal_pointer(&temporary), descriptor, true};
    return true;
}

bool unfinished_append(UnfinishedFile *file, const void *bytes, size_t size, GError **error) {
    return write_all(file->descriptor, bytes, size) || refuse_writing(file->path, errno, error);
}

bool unfinished_close(UnfinishedFile *file, GError **error) {
    if (!file->is_open) return true;
    file->is_open = false;
    int failure = g_fsync(file->descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
    if (close(file->descriptor) != 0 && !failure) failure = errno;
    return !failure || refuse_writing(file->path, failure, error);
}

bool unfinished_put_in_place(UnfinishedFile *file, GError **error) {
    if (!unfinished_close(file, error)) return false;
    g_autofree char *target = link_target(file->path);
    if (g_rename(file->temporary, target) != 0) return refuse_writing(file->path, errno, error);
    replace_text(&file->temporary, NULL);
    return true;
}

void unfinished_clear(UnfinishedFile *file) {
    if (file->is_open) close(file->descriptor);
    if (file->temporary) g_unlink(file->temporary);
    g_free(file->temporary);
    g_free(file->path);
    *file = (UnfinishedFile){0};
}

bool file_write(const char *path, const void *bytes, size_t size, GError **error) {
    g_auto(UnfinishedFile) file = {0};
    return unfinished_open(&file, path, error) && unfinished_append(&file, bytes, size, error) &&
           unfinished_put_in_place(&file, error);
}

char *path_resolve_folder(const char *folder) {
#ifdef G_OS_WIN32
    return g_canonicalize_filename(folder, NULL); /* Windows itself takes ".." as text */
#else
    char *real = realpath(folder, NULL);
    g_autofree char *here = real || g_path_is_absolute(folder) ? NULL : g_get_current_dir();
    char *resolved = here ? g_build_filename(here, folder, NULL) : g_strdup(real ? real : folder);
    free(real);
    return resolved;
#endif
}

char *path_resolve(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *resolved = path_resolve_folder(folder);
    g_autofree char *name = g_path_get_basename(path);
    return g_build_filename(resolved, name, NULL);
}

bool files_are_same(const char *a, const char *b) {
    GStatBuf first;
    GStatBuf second;
    if (!a || !b || g_stat(a, &first) != 0 || g_stat(b, &second) != 0) return false;
    if (first.st_ino != 0) return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    g_autofree char *full_a = path_resolve(a); /* Windows has no inodes */
    g_autofree char *full_b = path_resolve(b);
    return g_ascii_strcasecmp(full_a, full_b) == 0;
}

bool path_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

char *path_stem(const char *path) {
    char *name = g_path_get_basename(path);
    char *dot = strrchr(name, '.');
    if (dot && dot > name) *dot = '\0';
    return name;
}

bool file_write_openable(const char *path, const char *json, GError **error) {
    if (!file_size_fits(strlen(json), error))
        return prefix_error(error, "It could not be opened again: ");
    return file_write(path, json, strlen(json), error);
}
