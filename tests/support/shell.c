#include "shell.h"

#include <glib/gstdio.h>
#include <string.h>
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

static bool has_skipped;

/* LeakSanitizer asks this. A skip jumps out of its case, past all that would free memory. */
int __lsan_is_turned_off(void);                        // NOLINT
int __lsan_is_turned_off(void) { return has_skipped; } // NOLINT

static void skip_for_lack_of(const char *name) {
    has_skipped = true;
    print_message("missing: %s\n", name); /* run_test.sh reads this */
    skip();
}

void skip_without(const char *name) {
    const char *command[] = {"bash", TEST_DATA "/../support/have.sh", name, NULL};
    int status = 0;
    assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                             NULL, &status, NULL));
    if (status != 0) skip_for_lack_of(name);
}

/* Only what `./run` treats as optional is listed, so that a misspelt command still fails. */
static void skip_without_programs_in(const char *line) {
    g_autoptr(GRegex) optional =
        g_regex_new("(?<![\\w.-])(ogr2ogr|ogrinfo|zip|pdf(totext|toppm|info|fonts|images)|qpdf|"
                    "rsvg-convert|xclip|openbox|python3|numpy)(?![\\w.-])|"
                    "(^|(?<=[;&|] ))file(?= )", /* a common word, so only where a command starts */
                    0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(optional, line, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *name = g_match_info_fetch(match, 0);
        skip_without(name);
    }
}

static Result run(const char *line) {
    skip_without_programs_in(line);
    const char *command[] = {"bash", "-o", "pipefail", "-c", line, NULL};
    Result result = {0};
    assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                             &result.out, &result.err, &result.status, NULL));
    result.status = WIFEXITED(result.status) ? WEXITSTATUS(result.status) : -1;
    /* What sphbary itself needs is not in the command, but in its refusal. */
    if (strstr(result.err, "gdal-bin")) skip_without("ogr2ogr");
    if (strstr(result.err, "this build has no web page")) skip_without("page");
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
