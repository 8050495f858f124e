/* The library and the field beside CGAL and release 1.0.0, and the further families beside ours. */
#include "core/measure/search.h"
#include "job.h"

typedef struct {
    Task *task; /* null for one that stays away */
    Family family;
    Runs runs;
} Contestant;

static void check_against_peer(Job *job) {
    size_t count = 6 * (size_t)arrlenu(job->points);
    double worst = 0;
    for (int weights = SPHBARY_MV; weights <= SPHBARY_DH; weights++) {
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
static void race(Job *job, Contestant *contestants, size_t count) {
    for (int round = 0; round < ROUNDS; round++) {
        for (Contestant *next = contestants; next < contestants + count; next++) {
            job->family = next->family;
            if (next->task)
                runs_add(&next->runs, millions_a_second(next->task, job, seconds_busy, RUN_TIME));
        }
    }
}

static Word row_name(const Job *job, const char *kind, const char *family, const char *unit) {
    Isa isa = job->shape->polygon->isa;
    Word name = word("%s_%s_%s%s", kind, family, unit,
                     isa == isa_best() ? ""
                     : isa == ISA_AVX2 ? "_avx2"
                                       : "_baseline");
    g_strdelimit(name.text, "-", '_');
    return name;
}

/* Round by round. It must precede `report`, which sorts the runs. */
static Runs ratios(const Contestant *above, const Contestant *below) {
    Runs runs = {0};
    for (int i = 0; i < above->runs.count && i < below->runs.count; i++)
        runs_add(&runs, above->runs.values[i] / below->runs.values[i]);
    return runs;
}

static void race_papers(Job *job, sphbary_weights weights) {
    enum { OURS = 6 };
    static const char *const TARGETS[2][2] = {{"CGAL; target 5×", "CGAL; target 8×"},
                                              {"CGAL; target 15×", "CGAL; target 20×"}};
    g_autofree Contestant *all = g_new0(Contestant, 2 * OURS + 1);
    for (size_t k = 0; k < OURS; k++) {
        Contestant *pair = &all[2 * k];
        pair[0].family = pair[1].family = family_of(k % 3, weights);
        pair[0].task = k < 3 ? with_library : with_field;
        if (job->old) pair[1].task = k < 3 ? with_old_library : with_old_field;
    }
    Contestant *peer = &all[(size_t)2 * OURS];
    *peer = (Contestant){with_peer, all->family, {0}};
    race(job, all, 2 * OURS + 1);
    double cgal = report(row_name(job, "cgal", weights_key(peer->family).text, "mpts").text,
                         &peer->runs, 0, "");
    for (size_t k = 0; k < OURS; k++) {
        Contestant *pair = &all[2 * k];
        const char *kind = k < 3 ? "eval" : "field";
        Word key = family_key(pair->family);
        Runs gain = ratios(&pair[0], &pair[1]);
        bool aimed_at = job->shape->polygon->isa == ISA_AVX2 &&
                        family_formula(pair->family) == FORMULA_MEAN_VALUE;
        report(row_name(job, kind, key.text, "mpts").text, &pair->runs, cgal,
               k % 3 == 0 ? TARGETS[k / 3][weights] : "CGAL");
        if (job->old)
            report(row_name(job, kind, key.text, "gain").text, &gain, 0,
                   aimed_at ? "times as fast as 1.0.0; target 1.4" : "times as fast as 1.0.0");
    }
}

static void race_further(Job *job) {
    static const struct {
        Task *task;
        sphbary_method method;
        sphbary_weights weights;
        const char *kind, *key;
        double target;
    } ROWS[] = {{with_library, SPHBARY_NC, SPHBARY_DH, "eval", "nc_dh", 1.5},
                {with_library, SPHBARY_CC, SPHBARY_DH, "eval", "cc_dh", 1.5},
                {with_library, SPHBARY_NC, SPHBARY_POWER, "eval", "nc_power", 4},
                {with_library, SPHBARY_CC, SPHBARY_POWER, "eval", "cc_power", 4},
                {with_library, SPHBARY_NC, SPHBARY_FUNCTION, "eval", "formula", 4},
                {with_library, SPHBARY_NC, SPHBARY_ME, "eval", "nc_me", 15},
                {with_library, SPHBARY_CC, SPHBARY_ME, "eval", "cc_me", 15},
                {with_gradients, SPHBARY_NC, SPHBARY_MV, "gradient", "nc_mv", 4},
                {with_gradients, SPHBARY_NC, SPHBARY_WC, "gradient", "nc_wc", 4}};
    enum { MEAN_VALUE = G_N_ELEMENTS(ROWS), PEER, COUNT };
    g_autofree Contestant *all = g_new0(Contestant, COUNT);
    for (size_t k = 0; k < MEAN_VALUE; k++)
        all[k] = (Contestant){ROWS[k].task, family_of(ROWS[k].method, ROWS[k].weights), {0}};
    all[MEAN_VALUE] = (Contestant){with_library, family_of(SPHBARY_NC, SPHBARY_MV), {0}};
    all[PEER] = (Contestant){with_peer, family_of(SPHBARY_CC, SPHBARY_DH), {0}};
    race(job, all, COUNT);
    double cgal = report(row_name(job, "cgal", "dh", "mpts").text, &all[PEER].runs, 0, "");
    for (size_t k = 0; k < MEAN_VALUE; k++) {
        Runs cost = ratios(&all[MEAN_VALUE], &all[k]);
        bool harmonic = ROWS[k].weights == SPHBARY_DH;
        report(row_name(job, ROWS[k].kind, ROWS[k].key, "mpts").text, &all[k].runs,
               harmonic ? cgal : 0, harmonic ? "CGAL" : "");
        report(row_name(job, ROWS[k].kind, ROWS[k].key, "cost").text, &cost, 0,
               word("times the time of NC-MV; target %g", ROWS[k].target).text);
    }
}

void bench_kernels(void) {
    Job job = job_new(bench_hexagon(), 1, USUAL_SIDE);
    AUTO(domain_clear) Domain domain = domain_of(job.shape, false);
    AUTO(samples_clear) Samples samples = samples_new(job.shape, &domain, 8192);
    for (size_t i = 0; i < arrlenu(samples.points); i++)
        if (shape_contains(job.shape, samples.points[i])) arrput(job.points, samples.points[i]);
    size_t count = arrlenu(job.points);
    job.psi = g_new(double, 6 * count);
    job.gradient = g_new(double, 18 * count);
    job.locations = g_new(sphbary_location, count);
    for (int isa = (int)isa_best(); isa >= 0; isa--) {
        report_heading(word("Million points a second inside a hexagon, one thread, %s",
                            (const char *[]){"baseline instructions", "AVX2", "AVX-512"}[isa])
                           .text);
        job.shape->polygon->isa = isa;
        if (isa == (int)isa_best()) check_against_peer(&job);
        race_papers(&job, SPHBARY_MV);
        race_papers(&job, SPHBARY_WC);
        race_further(&job);
    }
    job_clear(&job);
}
