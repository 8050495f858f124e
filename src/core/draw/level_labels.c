#include "level_labels.h"

#include "core/field/spans.h"
#include "log_ramp.h"

typedef struct {
    Point place;
    double slope, angle; /* of the value, per point; and of the line */
    double score;
} Spot;

/* The quantity at every `cell` points of the pane. */
typedef struct {
    int columns, rows;
    double cell;
    Point origin;
    float *values;
} Lattice;

static Lattice sample_grid(const Sheet *sheet) {
    const Sampler *sampler = sheet->pane->layers;
    Box box = sheet->lens->box;
    Lattice grid = {
        .cell = CLAMP(sqrt(box.width * box.height * (double)sampler->shape->count / 4e6), 6, 40)};
    grid.origin = (Point){floor(box.x / grid.cell) - 1, floor(box.y / grid.cell) - 1};
    grid.columns = (int)(box.width / grid.cell) + 4;
    grid.rows = (int)(box.height / grid.cell) + 4;
    grid.values = NEW(float, (size_t)grid.columns *grid.rows);
    for (int i = 0; i < grid.columns * grid.rows; i++) grid.values[i] = FIELD_OUTSIDE;
    Lens lens = lens_scaled(*sheet->lens, 1 / grid.cell);
    Shading shading = shading_new(sampler, &lens, sheet->pane->ramp.scaling);
    AUTO_ARRAY Span *spans = spans_inside(&lens, sampler->shape);
    for (size_t i = 0; i < arrlenu(spans); i++) {
        Span span = spans[i];
        float *first = &grid.values[(span.row - (int)grid.origin.y) * grid.columns + span.first -
                                    (int)grid.origin.x];
        shading_run(&shading, (Run){{span.first + 0.5, span.row + 0.5}, 1, span.end - span.first},
                    first);
    }
    shading_clear(&shading);
    return grid;
}

/* Where the level passes within a cell of a node. Lines that lie far apart make the best spots. */
static bool spot_near(const Lattice *grid, int node, double level, Spot *spot) {
    const float *here = &grid->values[node];
    const float around[] = {here[0], here[-1], here[1], here[-grid->columns], here[grid->columns]};
    for (size_t k = 0; k < COUNT_OF(around); k++)
        if (around[k] > FIELD_LARGEST) return false;
    double dx = (around[2] - around[1]) / 2;
    double dy = (around[4] - around[3]) / 2;
    double squared = dx * dx + dy * dy;
    double excess = level - *here;
    if (!(excess * excess < 0.36 * squared)) return false;
    int row = node / grid->columns;
    spot->place =
        (Point){(grid->origin.x + node % grid->columns + 0.5 + dx * excess / squared) * grid->cell,
                (grid->origin.y + row + 0.5 + dy * excess / squared) * grid->cell};
    spot->slope = sqrt(squared) / grid->cell;
    spot->angle = remainder(atan2(dy, dx) + PI / 2, PI);
    spot->score = (1 + cos(spot->angle)) / spot->slope;
    return true;
}

/* On a logarithmic scale the lines crowd towards 0, and beside a vertex the grid is too coarse. So
 * the true quantity must cross the level at the spot, and keep its sign under the label. */
static bool stands_clear(const Sheet *sheet, Spot spot, double level) {
    static const double OFFSETS[] = {-5, -2.5, 2.5, 5};
    Vec3 points[COUNT_OF(OFFSETS)];
    double values[COUNT_OF(OFFSETS)];
    for (size_t k = 0; k < COUNT_OF(OFFSETS); k++)
        lens_unproject(sheet->lens,
                       (Point){spot.place.x - OFFSETS[k] * sin(spot.angle),
                               spot.place.y + OFFSETS[k] * cos(spot.angle)},
                       &points[k]);
    sampler_values(sheet->pane->layers, points, COUNT_OF(points), values);
    return values[0] / level > 0 && values[3] / level > 0 &&
           (values[1] < level) != (values[2] < level);
}

static Box bounds(Spot spot, Point size) {
    double c = fabs(cos(spot.angle));
    double s = fabs(sin(spot.angle));
    return box_around(spot.place, size.x * c + size.y * s, size.x * s + size.y * c);
}

static TextStyle label_style(const Ramp *ramp, int index) {
    TextStyle style = {FACE_SERIF, 13.5, blend(ramp->colours[index], INK, 0.3), .halo = true};
    if (ramp->kind == RAMP_OVERLAY) style.colour = ACCENT;
    if (ramp->kind == RAMP_STEPS) {
        style.colour = is_dark(ramp->colours[index]) ? PAPER : INK;
        style.halo = false;
    }
    return style;
}

static void label_level(Sheet *sheet, const Lattice *grid, int index) {
    const Ramp *ramp = &sheet->pane->ramp;
    Word name = ramp_level_name(ramp, index);
    TextStyle style = label_style(ramp, index);
    Point size = {text_size(sheet->canvas, style, name.text).x + 2, ramp->ladder ? 14 : 10};
    double level = (ramp->bands.at[index].low - ramp->scaling.origin) / ramp->scaling.unit;
    Spot best = {.score = 0};
    for (int node = grid->columns; node < grid->columns * (grid->rows - 1); node++) {
        Spot spot;
        if (grid->values[node] <= FIELD_LARGEST && spot_near(grid, node, level, &spot) &&
            spot.score > best.score && sheet_is_free(sheet, bounds(spot, size)))
            best = spot;
    }
    if (best.score == 0 || (ramp->ladder && !stands_clear(sheet, best, ramp->bands.at[index].low)))
        return;
    sheet_occupy(sheet, bounds(best, size));
    Canvas *canvas = sheet->canvas;
    canvas_place(canvas, (Placement){best.place, best.angle, 1});
    if (ramp->kind != RAMP_STEPS) {
        pen_box(canvas, box_around((Point){0, 0}, size.x + 2, 7), 3);
        pen_fill(canvas, HEX(0xFCFCFE));
    }
    text_draw(sheet->canvas, style, name.text, (Point){0, 0}, 0.5);
    canvas_restore(canvas);
}

void level_labels_draw(Sheet *sheet) {
    Lattice grid = sample_grid(sheet);
    const Ramp *ramp = &sheet->pane->ramp;
    /* A map has labels only at the borders that are powers of ten. */
    for (int i = ramp->kind == RAMP_STEPS; i < ramp->bands.count; i++)
        if (ramp->kind != RAMP_STEPS || is_power_of_ten(ramp->bands.at[i].low))
            label_level(sheet, &grid, i);
    free(grid.values);
}
