/* Large coasts, beside release 1.0.0. That takes seconds for each, so each runs once. */
#include "core/base/decimal.h"
#include "job.h"

#define PICTURE                                                                                    \
    "render coast.csv --weights mv --style bands --levels 0.00001,0.0001,0.001,0.01,0.1 -o out."

static void report_pair(const char *kind, size_t count, double ours, double old, int target) {
    report_value(word("%s_%zu_s", kind, count).text, ours, "");
    if (!old_program()) return;
    report_value(word("%s_%zu_old_s", kind, count).text, old, "");
    report_value(word("%s_%zu_gain", kind, count).text, old / ours,
                 word("times as fast as 1.0.0; target %d", target).text);
}

static double seconds_for(Task *task, Job *job) {
    double start = seconds_busy();
    task(job);
    return seconds_busy() - start;
}

static void write_coast(const char *folder, const Shape *coast) {
    g_autofree char *path = g_build_filename(folder, "coast.csv", NULL);
    g_autoptr(GString) text = g_string_new("lon,lat\n");
    for (size_t i = 0; i < coast->count; i++)
        g_string_append_printf(text, "%s,%s\n", decimal(coast->vertices[i].lon).text,
                               decimal(coast->vertices[i].lat).text);
    g_file_set_contents(path, text->str, (gssize)text->len, NULL);
}

static double seconds_of_program(const char *folder, const char *program, const char *arguments) {
    if (!program) return 0;
    g_autofree char *quoted = g_shell_quote(program);
    g_autofree char *line =
        g_strdup_printf("%s %s > /dev/null 2> log || { cat log >&2; exit 1; }", quoted, arguments);
    return bench_shell(folder, line);
}

static void race_programs(const char *folder, const char *kind, size_t count,
                          const char *arguments) {
    double ours = seconds_of_program(folder, PROGRAM, arguments);
    report_pair(kind, count, ours, seconds_of_program(folder, old_program(), arguments), 10);
}

void bench_coasts(void) {
    g_autofree char *folder = g_dir_make_tmp("sphbary-bench-XXXXXX", NULL);
    for (size_t count = 10000; count <= 100000; count *= 10) {
        report_heading(word("A coast of %zu vertices, one run each", count).text);
        Job job = job_new(bench_coast(count), 1, USUAL_SIDE);
        job.family = family_of(SPHBARY_NC, SPHBARY_MV);
        double ours = seconds_for(with_field, &job);
        report_pair("field", count, ours, job.old ? seconds_for(with_old_field, &job) : 0, 20);
        write_coast(folder, job.shape);
        job_clear(&job);
        race_programs(folder, "png", count, PICTURE "png");
        race_programs(folder, "pdf", count, PICTURE "pdf");
        race_programs(folder, "geojson", count, PICTURE "geojson");
        if (count == 10000)
            race_programs(folder, "figure_all", count, "figure all coast.csv -o figures");
    }
    bench_shell(folder, "rm -r \"$PWD\"");
}
