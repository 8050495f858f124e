/* Compiled with the headers of release 1.0.0. */
#include "kernels.h"

#include "field/field.h"

struct OldJob {
    Shape *shape;
    Family family;
    Workers *workers;
    Field field;
    int frame;
};

static OldJob *open_job(const double *lonlat, size_t count) {
    g_autofree Vertex *vertices = g_new(Vertex, count);
    for (size_t i = 0; i < count; i++)
        vertices[i] = vertex_from_lonlat(lonlat[2 * i], lonlat[2 * i + 1]);
    OldJob *job = g_new(OldJob, 1);
    *job = (OldJob){shape_new(vertices, count), .workers = workers_new(1)};
    return job;
}

static void choose(OldJob *job, int isa, sphbary_method method, sphbary_weights weights) {
    job->shape->polygon->isa = isa;
    job->family = (Family){method, weights};
}

static void eval(OldJob *job, const double *xyz, size_t count, double *psi,
                 sphbary_location *locations) {
    sphbary_eval_batch(job->shape->polygon, job->family.method, job->family.weights, xyz, count,
                       psi, locations);
}

static double field(OldJob *job, double side) {
    Camera camera = {0};
    camera_fit(&camera, job->shape->centre, job->shape->radius);
    camera.roll = job->frame++ % 2;
    Lens lens = lens_new(&camera, (Box){0, 0, side, side});
    Sampler sampler = sampler_new(job->shape, job->family, 0);
    field_update(&job->field, job->workers, &sampler, &lens, (Scaling){0, 1}, INFINITY);
    sampler_clear(&sampler);
    double samples = 0;
    for (guint i = 0; i < job->field.spans->len; i++) {
        Span span = g_array_index(job->field.spans, Span, i);
        samples += span.end - span.first;
    }
    return samples;
}

static void close_job(OldJob *job) {
    field_clear(&job->field);
    workers_free(job->workers);
    shape_release(job->shape);
    g_free(job);
}

const OldKernels OLD_KERNELS = {open_job, choose, eval, field, close_job};
