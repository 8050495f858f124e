/* The library and the field beside CGAL, and how they grow. */
#include "bench.h"
#include "core/field/field.h"
#include "core/measure/search.h"
#include "peer.h"
#include "window/pool.h"

#include <sys/wait.h>
#include <unistd.h>

enum { ROUNDS = 15 };
#define RUN_TIME 0.02

typedef struct {
    Shape *shape;
    Family family;
    Vec3 *points;
    double *psi;
    sphbary_location *locations;
    Workers *workers;
    Field field;
    double side; /* of the view, in pixels */
    int frame;
} Job;

/* Each returns how many points it did. */
typedef double Task(Job *job);

static double with_peer(Job *job) {
    Vec3 ring[6];
    for (size_t i = 0; i < 6; i++) ring[i] = shape_at(job->shape, i);
    peer_eval(XYZ(ring), 6, job->family.weights == SPHBARY_WC, XYZ(job->points),
              arrlenu(job->points), job->psi);
    return (double)arrlenu(job->points);
}

static double with_library(Job *job) {
    sphbary_eval_batch(job->shape->polygon, job->family.method, job->family.weights,
                       XYZ(job->points), arrlenu(job->points), job->psi, job->locations);
    return (double)arrlenu(job->points);
}

/* All that the window does for a new field, spans included. The view shifts so that none is reused.
 */
static double with_field(Job *job) {
    Camera camera = {0};
    camera_fit(&camera, job->shape->centre, job->shape->radius);
    camera.roll = job->frame++ % 2;
    Lens lens = lens_new(&camera, (Box){0, 0, job->side, job->side});
    Sampler sampler = sampler_new(job->shape, job->family, 0);
    field_update(&job->field, job->workers, &sampler, &lens, (Scaling){0, 1}, INFINITY);
    sampler_clear(&sampler);
    double samples = 0;
    for (size_t i = 0; i < arrlenu(job->field.spans); i++)
        samples += job->field.spans[i].end - job->field.spans[i].first;
    return samples;
}

static double millions_a_second(Task *task, Job *job, double duration) {
    double start = seconds_now();
    double done = 0;
    do done += task(job);
    while (seconds_now() - start < duration);
    return done / (seconds_now() - start) / 1e6;
}

static void check_against_peer(Job *job) {
    size_t count = 6 * (size_t)arrlenu(job->points);
    double worst = 0;
    for (int weights = 0; weights < 2; weights++) {
        job->family = family_of(SPHBARY_CC, weights);
        with_peer(job);
        g_autofree double *theirs = g_memdup2(job->psi, count * sizeof(double));
        with_library(job);
        for (size_t i = 0; i < count; i++) {
            if (!(fabs(theirs[i] - job->psi[i]) < 1e-9))
                g_error("CC differs from CGAL: %.17g and %.17g", job->psi[i], theirs[i]);
            worst = fmax(worst, fabs(theirs[i] - job->psi[i]));
        }
    }
    report_value("cc_largest_gap_from_cgal", worst, "");
}

/* The contestants take turns, so that a noisy moment hits them alike. */
static void race(Job *job, sphbary_weights weights, Isa isa) {
    static const char *const TARGETS[2][2] = {{"CGAL; target 5×", "CGAL; target 8×"},
                                              {"CGAL; target 15×", "CGAL; target 20×"}};
    bool best = isa == isa_best();
    g_autofree Runs *runs = g_new0(Runs, 7);
    job->shape->polygon->isa = isa;
    for (int round = 0; round < ROUNDS; round++) {
        for (int k = 0; k < 7; k++) {
            job->family = family_of(k % 3, weights);
            if (best || k % 3 == 0)
                runs_add(&runs[k], millions_a_second(k == 6  ? with_peer
                                                     : k < 3 ? with_library
                                                             : with_field,
                                                     job, RUN_TIME));
        }
    }
    const char *suffix = best ? "" : isa == ISA_AVX2 ? "_avx2" : "_baseline";
    const char *key = weights == SPHBARY_MV ? "mv" : "wc";
    double peer = report(word("cgal_%s_mpts%s", key, suffix).text, &runs[6], 0, "");
    for (int k = 0; k < 6; k += best ? 1 : 3)
        report(word("%s_%.2s_%s_mpts%s", k < 3 ? "eval" : "field",
                    family_key(family_of(k % 3, weights)).text, key, suffix)
                   .text,
               &runs[k], peer, k % 3 == 0 ? TARGETS[k / 3][weights] : "CGAL");
}

void bench_kernels(void) {
    Job job = {bench_hexagon(), .workers = workers_new(1), .side = 644};
    AUTO(domain_clear) Domain domain = domain_of(job.shape, false);
    AUTO(samples_clear) Samples samples = samples_new(job.shape, &domain, 8192);
    job.points = samples.points;
    for (size_t i = arrlenu(job.points); i-- > 0;)
        if (!shape_contains(job.shape, job.points[i])) arrdel(job.points, i);
    job.psi = g_new(double, 6 * (size_t)arrlenu(job.points));
    job.locations = g_new(sphbary_location, arrlenu(job.points));
    for (int isa = (int)isa_best(); isa >= 0; isa--) {
        report_heading(word("Million points a second inside a hexagon, one thread, %s",
                            (const char *[]){"baseline instructions", "AVX2", "AVX-512"}[isa])
                           .text);
        if (isa == (int)isa_best()) check_against_peer(&job);
        for (int weights = 0; weights < 2; weights++) race(&job, weights, isa);
    }
    g_free(job.psi);
    g_free(job.locations);
    field_clear(&job.field);
    workers_free(job.workers);
    shape_release(job.shape);
}

static double rate_of_two_processes(Job *job) {
    int channel[2];
    double theirs = 0;
    if (pipe(channel) != 0) g_error("no pipe");
    pid_t child = fork();
    with_field(job); /* both copy their pages before the clock starts */
    double rate = millions_a_second(with_field, job, 4 * RUN_TIME);
    if (child == 0) _exit(write(channel[1], &rate, sizeof rate) != sizeof rate);
    if (child < 0 || read(channel[0], &theirs, sizeof theirs) != sizeof theirs)
        g_error("no second process");
    waitpid(child, NULL, 0);
    close(channel[0]);
    close(channel[1]);
    return rate + theirs;
}

/* Takes over the shape. */
static void bench_threads(const char *name, Shape *shape, Workers *one) {
    Job alone = {shape, .workers = one, .side = 644};
    Job shared = {alone.shape, .workers = workers_new(2), .side = 644};
    Runs processes = {0};
    Runs threads = {0};
    for (int round = 0; round < ROUNDS; round++) {
        runs_add(&processes, rate_of_two_processes(&alone));
        with_field(&shared);
        runs_add(&threads, millions_a_second(with_field, &shared, 4 * RUN_TIME));
    }
    report(word("%s_two_threads_mpts", name).text, &threads,
           report(word("%s_two_processes_mpts", name).text, &processes, 0, ""),
           "two processes; target 0.85×");
    field_clear(&alone.field);
    field_clear(&shared.field);
    workers_free(shared.workers);
    shape_release(alone.shape);
}

/* Takes over the shape. Returns the milliseconds and the megabytes of one whole field. */
static Point field_cost(const char *name, Shape *shape, double side, Workers *one, Point usual) {
    Job job = {shape, .workers = one, .side = side};
    Runs runs = {0};
    double samples = with_field(&job);
    for (int round = 0; round < 5; round++)
        runs_add(&runs, samples / millions_a_second(with_field, &job, RUN_TIME) / 1e3);
    Runs memory = {
        1,
        {(double)(job.field.capacity * sizeof(float) + arrlenu(job.field.spans) * sizeof(Span) +
                  shape->count * (sizeof(Vertex) + sizeof(Corner) + sizeof(double))) /
         1e6}};
    Point cost = {
        report(word("%s_ms", name).text, &runs, usual.x, usual.x > 0 ? "the time" : ""),
        report(word("%s_mb", name).text, &memory, usual.y, usual.y > 0 ? "the memory" : "")};
    field_clear(&job.field);
    shape_release(shape);
    return cost;
}

void bench_growth(void) {
    report_heading("Growth");
    Workers *one = workers_new(1);
    bench_threads("field", bench_hexagon(), one);
    bench_threads("coast_100", bench_coast(100), one);
    field_cost("field_10x_pixels", bench_hexagon(), round(644 * sqrt(10)), one,
               field_cost("field_1x_pixels", bench_hexagon(), 644, one, (Point){0, 0}));
    field_cost("field_1000_vertices", bench_coast(1000), 644, one,
               field_cost("field_100_vertices", bench_coast(100), 644, one, (Point){0, 0}));
    workers_free(one);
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
