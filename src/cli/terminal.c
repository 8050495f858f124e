/* Messages and progress on standard error. Every message is made printable here, so that text
 * from a file cannot send commands to the terminal. */
#include "command_line.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define PROGRESS_DELAY (G_USEC_PER_SEC / 2)
#define PROGRESS_PERIOD (G_USEC_PER_SEC / 10)

enum { SLOW_VERTICES = 5000 };

static gint64 due; /* when progress may next be shown; 0 before the first */
static bool shown;

void expect_work_on(const Shape *shape) {
    if (shape->count > SLOW_VERTICES) due = 1;
}

void show_progress(const char *text) {
    gint64 now = g_get_monotonic_time();
    if (due == 0) due = now + PROGRESS_DELAY;
    if (text ? now < due : !shown) return;
    due = now + PROGRESS_PERIOD;
    if (!isatty(STDERR_FILENO)) return;
    (void)fprintf(stderr, "\r%-72s\r", text ? text : "");
    shown = text != NULL;
}

static void show_export_progress(Progress *progress) {
    if (g_get_monotonic_time() < due) return; /* this is called often, so skip the formatting */
    show_progress(word("drawing %s: about %d%%", ((ProgressLine *)progress)->name.text,
                       progress_percent(progress))
                      .text);
}

ProgressLine progress_line_for(const char *path) {
    g_autofree char *name = g_path_get_basename(path);
    return (ProgressLine){progress_new(show_export_progress), word("%s", excerpt(name).text)};
}

static Progress *volatile interruptible;
static volatile sig_atomic_t caught;

/* Cancelling only sets an atomic number, which a handler may do. */
static void interrupt(int number) {
    caught = number;
    progress_cancel(interruptible); // NOLINT(bugprone-signal-handler,cert-sig30-c)
}

void cancel_on_signal(Progress *progress) {
    static const int SIGNALS[] = {SIGINT, SIGTERM,
#ifdef SIGHUP
                                  SIGHUP
#endif
    };
    if (!progress && !interruptible) return;
    if (progress) interruptible = progress;
    /* One that is ignored, as under nohup, stays so. */
    for (size_t k = 0; k < G_N_ELEMENTS(SIGNALS); k++)
        if (signal(SIGNALS[k], progress ? interrupt : SIG_DFL) == SIG_IGN)
            (void)signal(SIGNALS[k], SIG_IGN);
    interruptible = progress;
    if (progress || !caught) return;
    show_progress(NULL);
    (void)raise(caught);
}

void print_message(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *clean = worded_for(FOR_TERMINAL, message);
    show_progress(NULL);
    (void)fprintf(stderr, "sphbary: %s\n", clean);
}

int suggest_help(const CommandLine *command) {
    (void)fprintf(stderr, "Try 'sphbary %s%s--help'.\n", command->name ? command->name : "",
                  command->name ? " " : "");
    return EXIT_BAD_USAGE;
}

void print_notices(const char *source, GPtrArray *notices) {
    for (guint i = 0; i < notices->len; i++)
        print_message("%s: %s", source, (char *)notices->pdata[i]);
}

int finish_output(void) {
    int cause = errno;
    show_progress(NULL);
    if (!ferror(stdout)) {
        if (fflush(stdout) == 0) return EXIT_DONE;
        cause = errno;
    }
    return cause == EPIPE ? EXIT_DONE
                          : bad_input("standard output: cannot be written: %s", g_strerror(cause));
}
