/* The field of tests/bench/kernels.c, for bench.mjs: as a WebAssembly module, and as a program held
 * to baseline instructions. `field_rate WEIGHTS SECONDS` prints millions of samples a second. */
#include "coords/polygon.h"
#include "core/field/field.h"

#include <stdio.h>
#include <time.h>

#ifdef __wasm__
__attribute__((import_module("host"), import_name("seconds"))) double seconds(void);
__attribute__((export_name("field_rate"))) double field_rate(sphbary_weights weights,
                                                             double duration);
#else
static double field_rate(sphbary_weights weights, double duration);

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    sphbary_weights weights = argv[1][0] == '1' ? SPHBARY_WC : SPHBARY_MV;
    return printf("%g\n", field_rate(weights, strtod(argv[2], NULL))) < 0;
}
#endif

static void run(Workers *workers, int count, Work *work, void *context) {
    (void)workers;
    for (int item = 0; item < count; item++) work(context, item);
}

static void wake(Workers *workers) { (void)workers; }

/* The view shifts, so that no field is reused. Returns the count of samples. */
static double next_field(Field *field, Shape *shape, sphbary_weights weights, int frame) {
    Camera camera = {0};
    camera_fit(&camera, shape->centre, shape->radius);
    camera.roll = frame % 2;
    Lens lens = lens_new(&camera, (Box){0, 0, 644, 644});
    Sampler sampler = sampler_new(shape, family_of(SPHBARY_NC, weights), 0);
    field_update(field, &(Workers){run, wake, seconds}, &sampler, &lens, (Scaling){0, 1}, INFINITY);
    sampler_clear(&sampler);
    double samples = 0;
    for (size_t i = 0; i < arrlenu(field->spans); i++)
        samples += field->spans[i].end - field->spans[i].first;
    return samples;
}

double field_rate(sphbary_weights weights, double duration) {
    static const double CORNERS[6][2] = {{2, -29}, {27, -15}, {26, 17},
                                         {-3, 31}, {-25, 14}, {-28, -11}};
    Vertex vertices[6];
    for (int i = 0; i < 6; i++) vertices[i] = vertex_from_lonlat(CORNERS[i][0], CORNERS[i][1]);
    Shape *shape = shape_new(vertices, 6);
    shape->polygon->isa = ISA_BASELINE;
    Field field = {0};
    next_field(&field, shape, weights, 0); /* its memory is touched before the clock starts */
    double start = seconds();
    double samples = 0;
    for (int frame = 1; seconds() - start < duration; frame++)
        samples += next_field(&field, shape, weights, frame);
    double rate = samples / (seconds() - start) / 1e6;
    field_clear(&field);
    shape_release(shape);
    return rate;
}
