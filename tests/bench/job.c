#include "job.h"

#include "peer.h"
#include "window/pool.h"

Job job_new(Shape *shape, int threads, double side) {
    Job job = {shape, .workers = workers_new(threads), .side = side};
    if (!old_kernels()) return job;
    g_autofree double *lonlat = g_new(double, 2 * shape->count);
    for (size_t i = 0; i < shape->count; i++) {
        lonlat[2 * i] = shape->vertices[i].lon;
        lonlat[2 * i + 1] = shape->vertices[i].lat;
    }
    job.old = old_kernels()->open(lonlat, shape->count);
    return job;
}

void job_clear(Job *job) {
    if (job->old) old_kernels()->close(job->old);
    arrfree(job->points);
    g_free(job->psi);
    g_free(job->gradient);
    g_free(job->locations);
    field_clear(&job->field);
    workers_free(job->workers);
    shape_release(job->shape);
}

double with_peer(Job *job) {
    Vec3 ring[6];
    for (size_t i = 0; i < 6; i++) ring[i] = shape_at(job->shape, i);
    peer_eval(XYZ(ring), 6, job->family.weights, XYZ(job->points), arrlenu(job->points), job->psi);
    return (double)arrlenu(job->points);
}

double with_library(Job *job) {
    Prepared prepared;
    const sphbary_family *family = family_prepare(job->family, &prepared);
    prepared.expression.isa = job->shape->polygon->isa;
    sphbary_eval_family(job->shape->polygon, family, XYZ(job->points), arrlenu(job->points),
                        job->psi, job->locations);
    return (double)arrlenu(job->points);
}

double with_gradients(Job *job) {
    Prepared prepared;
    sphbary_eval_gradient(job->shape->polygon, family_prepare(job->family, &prepared),
                          XYZ(job->points), arrlenu(job->points), job->psi, job->gradient,
                          job->locations);
    return (double)arrlenu(job->points);
}

/* All that the window does for a new field, spans included. The view shifts so that none is reused.
 */
double with_field(Job *job) {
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

static OldJob *old_job(const Job *job) {
    old_kernels()->choose(job->old, (int)job->shape->polygon->isa, job->family.method,
                          job->family.weights);
    return job->old;
}

double with_old_library(Job *job) {
    old_kernels()->eval(old_job(job), XYZ(job->points), arrlenu(job->points), job->psi,
                        job->locations);
    return (double)arrlenu(job->points);
}

double with_old_field(Job *job) { return old_kernels()->field(old_job(job), job->side); }

double millions_a_second(Task *task, Job *job, double clock(void), double duration) {
    double start = clock();
    double done = 0;
    do done += task(job);
    while (clock() - start < duration);
    return done / (clock() - start) / 1e6;
}
