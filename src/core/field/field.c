#include "field.h"

#include <limits.h>

/* The speed that is assumed until one has been measured: that of a slow machine. */
#define FIRST_SECONDS_PER_WEIGHT 1e-9

enum { RUN_STRIDE = 8 };      /* so many pixels fill a register, and cost no more than one */
enum { FEWEST_SAMPLES = 16 }; /* an estimate from fewer would say nothing, so the field is blank */

static double weights_in(const Field *field, size_t index) {
    const Sampler *sampler = &field->pixels.sampler;
    const Span *span = &field->spans[index];
    return (double)(span->end - span->first + RUN_PADDING / 4.0) * sampler_cost(sampler);
}

/* Cuts spans into pieces that each take about a quarter of the budget at most, so that a call of
 * field_refine can stop near its budget. Frees the old array. */
static Span *split_spans(Span *spans, double seconds_per_pixel, double budget) {
    int most = (int)fmin(1e6, ceil(budget / seconds_per_pixel / 4 / RUN_STRIDE)) * RUN_STRIDE;
    Span *pieces = NULL;
    for (size_t i = 0; i < arrlenu(spans); i++)
        for (int first = spans[i].first; first < spans[i].end; first += most)
            arrput(pieces, ((Span){spans[i].row, first, MIN(first + most, spans[i].end)}));
    arrfree(spans);
    return pieces;
}

/* Fits the array of values to the spans, with a border of one pixel. */
static void make_room(Field *field) {
    int left = INT_MAX;
    int right = INT_MIN;
    for (size_t i = 0; i < arrlenu(field->spans); i++) {
        left = MIN(left, field->spans[i].first);
        right = MAX(right, field->spans[i].end);
    }
    field->left = left - 1;
    field->top = field->spans[0].row - 1;
    field->width = right - left + 2;
    field->height = arrlast(field->spans).row - field->top + 2;
    size_t size = (size_t)field->width * field->height;
    if (size > field->capacity) {
        free(field->values);
        field->capacity = size + size / 4;
        field->values = reallocate(NULL, field->capacity * sizeof(float));
    }
}

static void mark_outside(float *from, const float *to) {
    for (; from < to; from++) *from = FIELD_OUTSIDE;
}

/* Marks the gap before a span as outside, and after the last span the rest. So the array needs no
 * clearing, and no pixel is written twice. */
static void clear_around(const Field *field, size_t index) {
    const Span *span = &field->spans[index];
    mark_outside(index > 0 ? field_pixel(field, span[-1].end, span[-1].row) : field->values,
                 field_pixel(field, span->first, span->row));
    if (index + 1 == arrlenu(field->spans))
        mark_outside(field_pixel(field, span->end, span->row),
                     field->values + (size_t)field->width * field->height);
}

static void sample_span(void *context, int item) {
    const Field *field = context;
    const Span *span = &field->spans[field->exact_spans + item];
    Run run = {{span->first + 0.5, span->row + 0.5}, 1, span->end - span->first};
    clear_around(field, field->exact_spans + item);
    pixel_sampler_run(&field->pixels, run, field_pixel(field, span->first, span->row));
}

static void sample_up_to(Field *field, Workers *workers, size_t end, double weights) {
    double start = workers->seconds();
    workers->run(workers, (int)(end - field->exact_spans), sample_span, field);
    field->exact_spans = end;
    /* Short work is mostly overhead, and is not counted. One slow slice may be bad luck, so the
     * predicted time rises by at most half. */
    double measured = (workers->seconds() - start + 1e-6) / weights;
    if (weights > 1e6) field->seconds_per_weight = fmin(measured, 1.5 * field->seconds_per_weight);
}

void field_refine(Field *field, Workers *workers, double budget) {
    if (field_is_exact(field)) return;
    size_t end = field->exact_spans;
    double weights = 0;
    while (end < arrlenu(field->spans) && weights * field->seconds_per_weight <= budget)
        weights += weights_in(field, end++);
    sample_up_to(field, workers, end, weights);
}

/* The coarse samples of an estimate, `step` pixels apart. */
typedef struct {
    const Field *field;
    int step, columns;
    float *nodes;
    int *first, *last; /* the columns needed in each row */
} Lattice;

static void sample_row(void *context, int row) {
    const Lattice *lattice = context;
    const Field *field = lattice->field;
    int first = lattice->first[row];
    Run run = {{field->left + first * lattice->step + 0.5, field->top + row * lattice->step + 0.5},
               lattice->step,
               lattice->last[row] - first + 1};
    if (run.count > 0)
        pixel_sampler_run(&field->pixels, run, &lattice->nodes[row * lattice->columns + first]);
}

/* A mark such as FIELD_UNDEFINED cannot be interpolated, so beside one the nearer sample is
 * taken. */
static float mix(float a, float b, float t) {
    if (a > FIELD_LARGEST || b > FIELD_LARGEST) return t < 0.5F ? a : b;
    return a + (b - a) * t;
}

static void fill_span(void *context, int index) {
    const Lattice *lattice = context;
    const Field *field = lattice->field;
    Span span = field->spans[index];
    int step = lattice->step;
    const float *above =
        &lattice->nodes[(size_t)((span.row - field->top) / step) * lattice->columns];
    const float *below = above + lattice->columns;
    float down = (float)((span.row - field->top) % step) / (float)step;
    float *row = field_pixel(field, field->left, span.row);
    for (int x = span.first - field->left, cell = x / step; x < span.end - field->left; cell++) {
        float left = mix(above[cell], below[cell], down);
        float right = mix(above[cell + 1], below[cell + 1], down);
        for (; x < MIN(span.end - field->left, (cell + 1) * step); x++)
            row[x] = mix(left, right, (float)(x - cell * step) / (float)step);
    }
}

/* Fills all spans by interpolating samples `step` pixels apart. */
static void estimate(const Field *field, Workers *workers, int step) {
    int rows = field->height / step + 2;
    int columns = field->width / step + 2;
    AUTO_FREE float *nodes = NEW(float, (size_t)rows *columns);
    AUTO_FREE int *first = NEW(int, rows);
    AUTO_FREE int *last = NEW(int, rows);
    for (int row = 0; row < rows; row++) first[row] = columns;
    for (size_t i = 0; i < arrlenu(field->spans); i++) {
        Span span = field->spans[i];
        for (int k = 0, row = (span.row - field->top) / step; k < 2; k++, row++) {
            first[row] = MIN(first[row], (span.first - field->left) / step);
            last[row] = MAX(last[row], (span.end - 1 - field->left) / step + 1);
        }
    }
    Lattice lattice = {field, step, columns, nodes, first, last};
    workers->run(workers, rows, sample_row, &lattice);
    workers->run(workers, (int)arrlenu(field->spans), fill_span, &lattice);
}

/* Workers that have been woken must be given a loop to run, if only an empty one. */
static void release_workers(Workers *workers) { workers->run(workers, 0, sample_span, NULL); }

static bool holds(const Field *field, const Sampler *sampler, const Lens *lens, Scaling scaling) {
    const PixelSampler *pixels = &field->pixels;
    return field->spans && sampler_equal(&pixels->sampler, sampler) &&
           lens_equal(&pixels->lens, lens) && pixels->scaling.origin == scaling.origin &&
           pixels->scaling.unit == scaling.unit;
}

bool field_update(Field *field, Workers *workers, const Sampler *sampler, const Lens *lens,
                  Scaling scaling, double budget) {
    if (holds(field, sampler, lens, scaling)) return false;
    workers->wake(workers);
    pixel_sampler_clear(&field->pixels);
    arrfree(field->spans);
    field->pixels = pixel_sampler_new(sampler, lens, scaling);
    field->spans = spans_inside(lens, sampler->shape);
    field->exact_spans = 0;
    field->width = field->height = 0;
    if (field->seconds_per_weight == 0) field->seconds_per_weight = FIRST_SECONDS_PER_WEIGHT;
    if (arrlenu(field->spans) == 0) {
        release_workers(workers);
        return true;
    }

    make_room(field);
    double weights = 0;
    for (size_t i = 0; i < arrlenu(field->spans); i++) weights += weights_in(field, i);
    double seconds = weights * field->seconds_per_weight;
    if (seconds <= budget) {
        sample_up_to(field, workers, arrlenu(field->spans), weights);
    } else {
        double seconds_per_pixel = sampler_cost(sampler) * field->seconds_per_weight;
        if (seconds_per_pixel * FEWEST_SAMPLES > budget) {
            mark_outside(field->values, field->values + (size_t)field->width * field->height);
            release_workers(workers);
        } else {
            for (size_t i = 0; i < arrlenu(field->spans); i++) clear_around(field, i);
            estimate(field, workers, (int)ceil(sqrt(2 * seconds / budget)));
        }
        field->spans = split_spans(field->spans, seconds_per_pixel, budget);
    }
    return true;
}

bool field_is_exact(const Field *field) {
    return !field->spans || field->exact_spans == arrlenu(field->spans);
}

void field_clear(Field *field) {
    pixel_sampler_clear(&field->pixels);
    arrfree(field->spans);
    free(field->values);
    *field = (Field){0};
}
