#include "shell.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

void result_clear(Result *result) {
    g_free(result->out);
    g_free(result->err);
}

int enter_scratch(void **state) {
    char *folder = g_dir_make_tmp("sphbary-test-XXXXXX", NULL);
    g_autofree char *path = g_strconcat(PROGRAM_FOLDER ":", g_getenv("PATH"), NULL);
    g_autofree char *own_state = g_build_filename(folder, "state", NULL);
    g_setenv("PATH", path, TRUE);
    g_setenv("XDG_STATE_HOME", own_state, TRUE);
    *state = folder;
    return !folder || g_chdir(folder) != 0;
}

int leave_scratch(void **state) {
    g_autofree char *folder = *state;
    const char *command[] = {"rm", "-rf", folder, NULL};
    return g_chdir("/") != 0 || !g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH,
                                              NULL, NULL, NULL, NULL, NULL, NULL);
}

static Result run(const char *line) {
    const char *command[] = {"bash", "-o", "pipefail", "-c", line, NULL};
    Result result = {0};
    assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                             &result.out, &result.err, &result.status, NULL));
    result.status = WIFEXITED(result.status) ? WEXITSTATUS(result.status) : -1;
    return result;
}

Result shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return run(line);
}

char *shell_output(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_auto(Result) result = run(line);
    if (result.status != 0) fail_msg("%s: status %d: %s", line, result.status, result.err);
    return g_steal_pointer(&result.out);
}

void assert_refused(const char *command, int status, const char *message) {
    g_auto(Result) result = run(command);
    if (result.status != status) fail_msg("%s: status %d: %s", command, result.status, result.err);
    assert_string_equal(result.out, "");
    assert_contains(result.err, message);
}

void write_text(const char *path, const char *text) {
    assert_true(g_file_set_contents(path, text, -1, NULL));
}

char *read_text(const char *path) {
    char *text = NULL;
    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}
