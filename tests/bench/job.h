/* The work that the kernels are timed on. */
#ifndef BENCH_JOB_H
#define BENCH_JOB_H

#include "bench.h"
#include "core/field/field.h"

enum { ROUNDS = 15, USUAL_SIDE = 644 };
#define RUN_TIME 0.02

typedef struct {
    Shape *shape;
    Family family;
    Vec3 *points;
    double *psi, *gradient;
    sphbary_location *locations;
    Workers *workers;
    Field field;
    double side; /* of the view, in pixels */
    int frame;
    OldJob *old; /* null without release 1.0.0 */
} Job;

/* Takes over the shape. It has no points yet. */
Job job_new(Shape *shape, int threads, double side);
void job_clear(Job *job);

/* Each returns how many points it did. */
typedef double Task(Job *job);
Task with_peer, with_library, with_gradients, with_field, with_old_library, with_old_field;

/* Repeats a task for `duration` by the clock. */
double millions_a_second(Task *task, Job *job, double clock(void), double duration);

#endif
