/* The program's entry: hands the arguments to a subcommand, or else to the window. */
#include "command_line.h"

#include "io/lesson_file.h"
#include "io/scene_file.h"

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
} SUBCOMMANDS[] = {{"eval", run_eval},
                   {"render", run_render},
                   {"figure", run_figure},
                   {"check", run_check},
                   {"measure", run_measure}};

/* The locale is never set, so numbers have a point everywhere. GLib would then print its help in
 * ASCII, with question marks. */
static void print_unconverted(const char *text) { (void)fputs(text, stdout); }

/* For the shell's completion: the words that an option takes, one to a line. */
static int print_choices(char **arguments) {
    const char *name = arguments[1] && g_str_has_prefix(arguments[1], "--") ? arguments[1] + 2 : "";
    int index = setting_index(name);
    Keyword (*keyword)(int) = index >= 0 ? SETTINGS[index].keyword : NULL;
    const char *(*built_in)(int) = strcmp(name, "lesson") == 0   ? lesson_name
                                   : strcmp(name, "preset") == 0 ? preset_name
                                                                 : NULL;
    for (int i = 0; keyword && keyword(i).key; i++) puts(keyword(i).key);
    for (int i = 0; built_in && built_in(i); i++) puts(built_in(i));
    return finish_output();
}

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
    return argc > 1 && strcmp(argv[1], "--choices") == 0 ? print_choices(argv + 1)
                                                         : run_window(argv);
}
