/* The program itself, from launch to result. */
#include "bench.h"
#include "io/decimal.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

/* The same rows in and as many numbers out, without computing anything. */
#define NUMPY                                                                                      \
    "/usr/bin/python3 -c \"import numpy, time; t = time.time(); a = numpy.loadtxt('points.csv', "  \
    "delimiter=',', skiprows=1); "                                                                 \
    "numpy.savetxt('/dev/null', numpy.hstack([a, a[:, [0, 1, 0, 1, 0]] / 7]), delimiter=',', "     \
    "fmt='%.17g'); print(time.time() - t)\""

/* Returns the number that the command prints, or else how long it took. */
static double run(const char *folder, const char *line) {
    const char *command[] = {"sh", "-c", line, NULL};
    g_autofree char *out = NULL;
    int status = 0;
    double start = seconds_now();
    if (!g_spawn_sync(folder, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, NULL,
                      &status, NULL) ||
        status != 0)
        g_error("failed: %s", line);
    return *out ? g_ascii_strtod(out, NULL) : seconds_now() - start;
}

static void write_points(const char *folder) {
    g_autofree char *path = g_build_filename(folder, "points.csv", NULL);
    g_autoptr(GString) text = g_string_new("lon,lat\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 1000000; i++) {
        double lon = g_rand_double_range(random, -15, 15);
        g_string_append_printf(text, "%s,%s\n", decimal(lon).text,
                               decimal(g_rand_double_range(random, -15, 15)).text);
    }
    g_file_set_contents(path, text->str, (gssize)text->len, NULL);
}

static double time_to_first_frame(const char *folder) {
    g_autofree char *path = g_build_filename(folder, "window.state", NULL);
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "SPHBARY_DESCRIBE", path, TRUE);
    const char *command[] = {PROGRAM, NULL};
    GPid child;
    g_unlink(path);
    double start = seconds_now();
    if (!g_spawn_async(NULL, (char **)command, environment, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                       &child, NULL))
        g_error("no window");
    for (; !g_file_test(path, G_FILE_TEST_EXISTS); g_usleep(1000))
        if (seconds_now() - start > 20) g_error("no first frame");
    double elapsed = seconds_now() - start;
    kill(child, SIGTERM);
    waitpid(child, NULL, 0);
    return elapsed;
}

void bench_commands(void) {
    g_autofree char *folder = g_dir_make_tmp("sphbary-bench-XXXXXX", NULL);
    g_autofree Runs *runs = g_new0(Runs, 4);
    g_setenv("SPHBARY", PROGRAM, TRUE);
    write_points(folder);
    for (int round = 0; round < 3; round++) {
        runs_add(&runs[0], 1 / run(folder, NUMPY));
        runs_add(&runs[1],
                 1 / run(folder, "\"$SPHBARY\" eval --preset paper points.csv > /dev/null"));
        runs_add(&runs[2], run(folder, "\"$SPHBARY\" figure all -o figures > /dev/null"));
        runs_add(&runs[3], time_to_first_frame(folder));
    }
    report_heading("Whole commands");
    report("eval_text_mrows", &runs[1],
           report("numpy_text_mrows", &runs[0], 0, "million rows a second"), "NumPy; target 5×");
    report_value("eval_ten_million_mb",
                 run(folder,
                     "(cat points.csv; for i in $(seq 9); do tail -n +2 points.csv; done) | "
                     "env time -f %M \"$SPHBARY\" eval --preset paper - 2>&1 > /dev/null") /
                     1e3,
                 "peak resident; target 50");
    report("figure_all_s", &runs[2], 0, "target 2");
    report("first_frame_s", &runs[3], 0, "target 0.5");
    run(folder, "rm -r \"$PWD\"");
}
