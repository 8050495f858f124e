#include "command.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

#ifdef G_OS_WIN32
#include <fcntl.h>
#include <io.h>
#endif

static const struct {
    const char *name;
    int (*run)(char **arguments);
} SUBCOMMANDS[] = {
    {"eval", run_eval}, {"render", run_render}, {"figure", run_figure}, {"check", run_check}};

/* The locale is never set, so numbers have a point everywhere. GLib would then print its help in
 * ASCII, with question marks. */
static void print_unconverted(const char *text) { (void)fputs(text, stdout); }

int main(int argc, char **argv) {
#ifdef G_OS_WIN32
    argv = g_win32_get_command_line();
    /* Text mode would end the input at a byte 0x1A, and change line ends, even within UTF-16. */
    (void)_setmode(_fileno(stdin), _O_BINARY);
    (void)_setmode(_fileno(stdout), _O_BINARY);
#else
    /* Both should come back as errors from the write, not end the program in the middle of it. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
#endif
    g_set_print_handler(print_unconverted);
    for (size_t i = 0; argc > 1 && i < G_N_ELEMENTS(SUBCOMMANDS); i++)
        if (strcmp(argv[1], SUBCOMMANDS[i].name) == 0) return SUBCOMMANDS[i].run(argv + 1);
    return run_window(argv);
}
