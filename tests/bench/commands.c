/* The program itself, from launch to result. */
#include "bench.h"
#include "core/base/decimal.h"

#include <glib/gstdio.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

/* The same rows in and as many numbers out, without computing anything. */
#define NUMPY                                                                                      \
    "/usr/bin/python3 -c \"import numpy, time; t = time.time(); a = numpy.loadtxt('points.csv', "  \
    "delimiter=',', skiprows=1); "                                                                 \
    "numpy.savetxt('/dev/null', numpy.hstack([a, a[:, [0, 1, 0, 1, 0]] / 7]), delimiter=',', "     \
    "fmt='%.17g'); print(time.time() - t)\""

double bench_shell(const char *folder, const char *line) {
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

/* Just under the limit of 64 MiB, in regular polygons with so many vertices each. */
static void write_features(const char *folder, int vertices) {
    g_autofree char *path = g_build_filename(folder, "large.geojson", NULL);
    g_autoptr(GString) ring = g_string_new(NULL);
    for (int i = 0; i <= vertices; i++) {
        double angle = 2 * G_PI * (i % vertices) / vertices;
        g_string_append_printf(ring, "%s[%.6f,%.6f]", i ? "," : "", 20 * cos(angle),
                               20 * sin(angle));
    }
    g_autoptr(GString) text = g_string_new("{\"type\":\"FeatureCollection\",\"features\":[");
    for (int i = 0; text->len + ring->len + 256 < 64 << 20; i++)
        g_string_append_printf(text,
                               "%s{\"type\":\"Feature\",\"properties\":{\"name\":\"f%d\"},"
                               "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[%s]]}}",
                               i ? ",\n" : "", i, ring->str);
    g_file_set_contents(path, g_string_append(text, "]}\n")->str, -1, NULL);
}

static void bench_large_file(const char *folder, int vertices, const char *seconds_name,
                             const char *memory_name) {
    g_autofree Runs *runs = g_new0(Runs, 2);
    write_features(folder, vertices);
    for (int round = 0; round < 3; round++) {
        double start = seconds_now();
        double kib =
            bench_shell(folder, "printf 'lon,lat\\n1,2\\n' | env time -f %M \"$SPHBARY\" eval "
                                "large.geojson - --feature f7 2>&1 > /dev/null");
        runs_add(&runs[0], seconds_now() - start);
        runs_add(&runs[1], kib / (64 << 10));
    }
    report(seconds_name, &runs[0], 0, "64 MiB of GeoJSON; target 5");
    report(memory_name, &runs[1], 0, "peak resident over the file's size; target 6");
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

static void bench_film(const char *folder) {
    g_autofree Runs *runs = g_new0(Runs, 2);
    for (int round = 0; round < 3; round++) {
        runs_add(&runs[0],
                 bench_shell(folder, "for p in $(LC_ALL=C seq 0.01 0.01 0.6); do \"$SPHBARY\" "
                                     "render --weights p=$p -o still.png; done"));
        runs_add(
            &runs[1],
            bench_shell(folder, "\"$SPHBARY\" render --over p=0.01:0.6 --steps 60 -o f-%03d.png"));
    }
    report("sixty_renders_s", &runs[0], 0, "a PNG for each of 60 powers");
    report("film_s", &runs[1], 0, "the same as one film; target half of that");
}

void bench_commands(void) {
    g_autofree char *folder = g_dir_make_tmp("sphbary-bench-XXXXXX", NULL);
    g_autofree Runs *runs = g_new0(Runs, 4);
    g_setenv("SPHBARY", PROGRAM, TRUE);
    write_points(folder);
    for (int round = 0; round < 3; round++) {
        runs_add(&runs[0], 1 / bench_shell(folder, NUMPY));
        runs_add(
            &runs[1],
            1 / bench_shell(folder, "\"$SPHBARY\" eval --preset paper points.csv > /dev/null"));
        runs_add(&runs[2], bench_shell(folder, "\"$SPHBARY\" figure all -o figures > /dev/null"));
        runs_add(&runs[3], time_to_first_frame(folder));
    }
    report_heading("Whole commands");
    report("eval_text_mrows", &runs[1],
           report("numpy_text_mrows", &runs[0], 0, "million rows a second"), "NumPy; target 5×");
    report_value(
        "eval_ten_million_mb",
        bench_shell(folder, "(cat points.csv; for i in $(seq 9); do tail -n +2 points.csv; done) | "
                            "env time -f %M \"$SPHBARY\" eval --preset paper - 2>&1 > /dev/null") /
            1e3,
        "peak resident; target 50");
    bench_large_file(folder, 3, "many_features_s", "many_features_memory");
    bench_large_file(folder, 50000, "large_features_s", "large_features_memory");
    bench_film(folder);
    report("figure_all_s", &runs[2], 0, "target 2");
    report("first_frame_s", &runs[3], 0, "target 0.5");
    bench_shell(folder, "rm -r \"$PWD\"");
}
