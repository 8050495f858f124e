/* How time and memory grow with threads, pixels and vertices. */
#include "job.h"

#include <sys/wait.h>
#include <unistd.h>

static double rate_of_two_processes(Job *job) {
    int channel[2];
    double theirs = 0;
    if (pipe(channel) != 0) g_error("no pipe");
    pid_t child = fork();
    with_field(job); /* both copy their pages before the clock starts */
    double rate = millions_a_second(with_field, job, seconds_now, 4 * RUN_TIME);
    if (child == 0) _exit(write(channel[1], &rate, sizeof rate) != sizeof rate);
    if (child < 0 || read(channel[0], &theirs, sizeof theirs) != sizeof theirs)
        g_error("no second process");
    waitpid(child, NULL, 0);
    close(channel[0]);
    close(channel[1]);
    return rate + theirs;
}

/* Takes over the shape. */
static void bench_threads(const char *name, Shape *shape) {
    Job alone = job_new(shape, 1, USUAL_SIDE);
    Job shared = job_new(shape_new(shape->vertices, shape->count), 2, USUAL_SIDE);
    Runs processes = {0};
    Runs threads = {0};
    for (int round = 0; round < ROUNDS; round++) {
        runs_add(&processes, rate_of_two_processes(&alone));
        with_field(&shared);
        runs_add(&threads, millions_a_second(with_field, &shared, seconds_now, 4 * RUN_TIME));
    }
    report(word("%s_two_threads_mpts", name).text, &threads,
           report(word("%s_two_processes_mpts", name).text, &processes, 0, ""),
           "two processes; target 0.85×");
    job_clear(&alone);
    job_clear(&shared);
}

/* Takes over the shape. Returns the milliseconds and the megabytes of one whole field. */
static Point field_cost(const char *name, Shape *shape, double side, Point usual) {
    Job job = job_new(shape, 1, side);
    Runs runs = {0};
    double samples = with_field(&job);
    for (int round = 0; round < 5; round++)
        runs_add(&runs, samples / millions_a_second(with_field, &job, seconds_now, RUN_TIME) / 1e3);
    Runs memory = {
        1,
        {(double)(job.field.capacity * sizeof(float) + arrlenu(job.field.spans) * sizeof(Span) +
                  shape->count * (sizeof(Vertex) + sizeof(Corner) + sizeof(double))) /
         1e6}};
    Point cost = {
        report(word("%s_ms", name).text, &runs, usual.x, usual.x > 0 ? "the time" : ""),
        report(word("%s_mb", name).text, &memory, usual.y, usual.y > 0 ? "the memory" : "")};
    job_clear(&job);
    return cost;
}

void bench_growth(void) {
    report_heading("Growth");
    bench_threads("field", bench_hexagon());
    bench_threads("coast_100", bench_coast(100));
    field_cost("field_10x_pixels", bench_hexagon(), round(USUAL_SIDE * sqrt(10)),
               field_cost("field_1x_pixels", bench_hexagon(), USUAL_SIDE, (Point){0, 0}));
    field_cost("field_1000_vertices", bench_coast(1000), USUAL_SIDE,
               field_cost("field_100_vertices", bench_coast(100), USUAL_SIDE, (Point){0, 0}));
    double smaller = 0;
    for (size_t count = 10000; count <= 100000; count *= 10) {
        Shape *coast = bench_coast(count);
        Runs runs = {0};
        for (int round = 0; round < 7; round++) {
            double start = seconds_now();
            shape_release(shape_new(coast->vertices, count));
            runs_add(&runs, (seconds_now() - start) * 1e3);
        }
        if (!coast->polygon) g_error("the coast is not simple");
        smaller = report(word("validate_%zu_ms", count).text, &runs, smaller,
                         smaller > 0 ? "the time" : "");
        shape_release(coast);
    }
}
