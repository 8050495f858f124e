#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "core/scene/scene.h"
#include "core/scene/words.h"

#include <glib.h>

enum { MOST_RUNS = 400 };

typedef struct {
    int count;
    double values[MOST_RUNS];
} Runs;

static inline void runs_add(Runs *runs, double value) { runs->values[runs->count++] = value; }
static inline double seconds_now(void) { return (double)g_get_monotonic_time() * 1e-6; }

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

#endif
