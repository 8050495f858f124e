#include "autosave.h"

#include "files.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#ifndef G_OS_WIN32
#include <sys/file.h>
#endif

#define GROUP "origin" /* the one section of an origin's key file */

/* The XDG specification says to ignore a relative path, which GLib does not. */
static char *folder_path(void) {
    const char *state = g_get_user_state_dir();
    return g_path_is_absolute(state)
               ? g_build_filename(state, "sphbary", NULL)
               : g_build_filename(g_get_home_dir(), ".local", "state", "sphbary", NULL);
}

static char *lock_path(const char *path) { return g_strconcat(path, ".lock", NULL); }
static char *origin_path(const char *path) { return g_strconcat(path, ".origin", NULL); }

/* Returns the descriptor that holds the lock, or −1 if another window has it. The system
 * releases a lock however its holder ends, whereas a stored process number could be reused. */
static int take_lock(const char *path) {
    g_autofree char *name = lock_path(path);
#ifdef G_OS_WIN32
    if (g_unlink(name) != 0 && errno != ENOENT) return -1; /* an open file cannot be removed */
    return g_open(name, O_RDWR | O_CREAT, 0600);
#else
    int file = g_open(name, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (file < 0 || flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return file;
    g_close(file, NULL);
    return -1;
#endif
}

/* A path is stored as a URI, since a key file holds only UTF-8 and a name may have any bytes. */
static void set_path(GKeyFile *keys, const char *key, const char *path) {
    g_autofree char *uri = path ? g_filename_to_uri(path, NULL, NULL) : NULL;
    if (uri) g_key_file_set_string(keys, GROUP, key, uri);
}

static char *get_path(GKeyFile *keys, const char *key) {
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, key, NULL);
    return uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
}

static bool keep_origin(const char *path, const Origin *origin, GError **error) {
    g_autofree char *name = origin_path(path);
    if ((!origin->path && !origin->source) || g_file_test(name, G_FILE_TEST_EXISTS)) return true;
    g_autoptr(GKeyFile) keys = g_key_file_new();
    set_path(keys, "path", origin->path);
    g_key_file_set_string(keys, GROUP, "sha256", origin->digest.text);
    set_path(keys, "source", origin->source);
    g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
    return file_write(name, text, strlen(text), error);
}

Origin autosave_origin(const char *path) {
    g_autofree char *name = origin_path(path);
    g_autoptr(GString) text = file_read(name, NULL);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    if (!text ||
        !g_key_file_load_from_data(keys, text->str, strlen(text->str), G_KEY_FILE_NONE, NULL))
        return (Origin){0};
    Origin origin = {get_path(keys, "path"), .source = get_path(keys, "source")};
    g_autofree char *sum = g_key_file_get_string(keys, GROUP, "sha256", NULL);
    if (sum) g_strlcpy(origin.digest.text, sum, sizeof origin.digest.text);
    return origin;
}

static void remove_work(const char *path) {
    g_autofree char *origin = origin_path(path);
    g_unlink(path);
    g_unlink(origin);
}

bool autosave_write(Autosave *autosave, const char *json, const Origin *origin, GError **error) {
    g_autofree char *folder = folder_path();
    autosave->is_behind = true;
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return refuse(error, "%s: cannot be created: %s", folder, g_strerror(errno));
    if (!autosave->path) {
        g_autofree char *id = g_uuid_string_random();
        autosave->path = g_strconcat(folder, G_DIR_SEPARATOR_S, id, ".json", NULL);
        autosave->lock = take_lock(autosave->path);
    }
    autosave->is_behind = !file_write_openable(autosave->path, json, error) ||
                          !keep_origin(autosave->path, origin, error);
    return !autosave->is_behind;
}

void autosave_drop(Autosave *autosave) {
    if (autosave->path) remove_work(autosave->path);
    autosave->is_behind = false;
}

void autosave_close(Autosave *autosave) {
    if (!autosave->path) return;
    g_autofree char *lock = lock_path(autosave->path);
    if (autosave->lock >= 0) g_close(autosave->lock, NULL);
    g_unlink(lock);
    g_clear_pointer(&autosave->path, g_free);
}

static bool is_abandoned(const char *path) {
    int lock = take_lock(path);
    if (lock >= 0) g_close(lock, NULL);
    return lock >= 0;
}

char *autosave_find_abandoned(void) {
    g_autofree char *folder = folder_path();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    char *newest = NULL;
    gint64 newest_time = G_MININT64;
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GStatBuf status;
        if (!path_has_extension(name, "json") || g_stat(path, &status) != 0 ||
            status.st_mtime < newest_time || !is_abandoned(path))
            continue;
        replace_text(&newest, g_steal_pointer(&path));
        newest_time = status.st_mtime;
    }
    return newest;
}

void autosave_discard(const char *path) {
    g_autofree char *lock = lock_path(path);
    remove_work(path);
    g_unlink(lock);
}

/* In a folder of its own, so that it is never offered as abandoned work. */
static char *work_path(const char *key) {
    g_autofree char *folder = folder_path();
    g_autofree char *name = g_strconcat(key, ".json", NULL);
    return g_build_filename(folder, "lessons", name, NULL);
}

char *stored_work_read(const char *key) {
    g_autofree char *path = work_path(key);
    GString *text = file_read(path, NULL);
    return text ? g_string_free(text, FALSE) : NULL;
}

bool stored_work_write(const char *key, const char *json, GError **error) {
    g_autofree char *path = work_path(key);
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return refuse(error, "%s: cannot be created: %s", folder, g_strerror(errno));
    return file_write_openable(path, json, error);
}
