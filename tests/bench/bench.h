#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "core/base/words.h"
#include "core/scene/scene.h"
#include "old/kernels.h"

#include <glib.h>
#include <time.h>

enum { MOST_RUNS = 400 };

typedef struct {
    int count;
    double values[MOST_RUNS];
} Runs;

static inline void runs_add(Runs *runs, double value) { runs->values[runs->count++] = value; }
double runs_median(Runs *runs); /* which sorts them */
static inline double seconds_now(void) { return (double)g_get_monotonic_time() * 1e-6; }

/* This thread's processor time, which other programs disturb less. */
static inline double seconds_busy(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* Release 1.0.0: the paths of its program and its benchmark, and its kernels. All are null where
 * the repository lacks its commit. */
const char *old_program(void);
const char *old_bench(void);
const OldKernels *old_kernels(void);

/* Runs a line of shell. Returns the number that it prints, or else how long it took. */
double bench_shell(const char *folder, const char *line);

void report_as_tsv(bool tsv);
void report_heading(const char *title);

/* Prints the median and the spread between the quartiles, and returns the median. With a baseline
 * above 0 it prints the ratio to that too, followed by `remark`. */
double report(const char *name, Runs *runs, double baseline, const char *remark);
void report_value(const char *name, double value, const char *remark);

/* An irregular convex hexagon, 30° in radius. */
Shape *bench_hexagon(void);

/* A seeded fractal coast, 20° in radius. */
Shape *bench_coast(size_t count);

void bench_kernels(void);
void bench_growth(void);
void bench_frames(void);
void bench_commands(void);
void bench_coasts(void);

#endif
