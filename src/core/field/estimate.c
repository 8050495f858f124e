#include "estimate.h"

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

void field_estimate(const Field *field, Workers *workers, int step) {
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
