/* Running the built program as a user would, in a scratch folder. */
#ifndef TESTS_SHELL_H
#define TESTS_SHELL_H

#include "scenes.h"

typedef struct {
    int status;
    char *out, *err;
} Result;

void result_clear(Result *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)

/* cmocka fixtures. Inside, `sphbary` is on the PATH. */
int enter_scratch(void **state);
int leave_scratch(void **state);

/* Skips the case if this optional program is missing; have.sh looks for it. The commands below do
 * so by themselves for the programs that they name. cmocka cannot skip from a fixture. */
void skip_without(const char *name);

Result shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Fails the test unless the command succeeds. Returns its output. */
char *shell_output(const char *format, ...) G_GNUC_PRINTF(1, 2);
#define shell_ok(...) g_free(shell_output(__VA_ARGS__))

/* The command must end with this status, print nothing, and say this on standard error. */
void assert_refused(const char *command, int status, const char *message);

void write_text(const char *path, const char *text);
char *read_text(const char *path);

#endif
