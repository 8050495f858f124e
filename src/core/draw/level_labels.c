#include "level_labels.h"

#include "core/field/spans.h"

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
} Grid;

static Word level_name(const Ramp *ramp, int index) {
    double level = ramp->bands.at[index].low;
    return ramp->spacing > 0 ? on_scale(level, ramp->spacing) : rounded(level, 6);
}

static Grid sample_grid(const Sheet *sheet) {
    const Sampler *sampler = sheet->pane->layers;
    Box box = sheet->lens->box;
    Grid grid = {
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
static bool spot_near(const Grid *grid, int node, double level, Spot *spot) {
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

static Box bounds(Spot spot, Point size) {
    double c = fabs(cos(spot.angle));
    double s = fabs(sin(spot.angle));
    return box_around(spot.place, size.x * c + size.y * s, size.x * s + size.y * c);
}

static void label_level(Sheet *sheet, const Grid *grid, int index) {
    const Ramp *ramp = &sheet->pane->ramp;
    Word name = level_name(ramp, index);
    TextStyle style = {FACE_SERIF, 13.5,
                       ramp->kind == RAMP_OVERLAY ? ACCENT : blend(ramp->colours[index], INK, 0.3),
                       .halo = true};
    Point size = {text_size(sheet->canvas, style, name.text).x + 2, 10};
    double level = (ramp->bands.at[index].low - ramp->scaling.origin) / ramp->scaling.unit;
    Spot best = {.score = 0};
    for (int node = grid->columns; node < grid->columns * (grid->rows - 1); node++) {
        Spot spot;
        if (grid->values[node] <= FIELD_LARGEST && spot_near(grid, node, level, &spot) &&
            spot.score > best.score && sheet_is_free(sheet, bounds(spot, size)))
            best = spot;
    }
    if (best.score == 0) return;
    sheet_occupy(sheet, bounds(best, size));
    Canvas *canvas = sheet->canvas;
    canvas_place(canvas, (Placement){best.place, best.angle, 1});
    pen_box(canvas, box_around((Point){0, 0}, size.x + 2, 7), 3);
    pen_fill(canvas, HEX(0xFCFCFE));
    text_draw(sheet->canvas, style, name.text, (Point){0, 0}, 0.5);
    canvas_restore(canvas);
}

void level_labels_draw(Sheet *sheet) {
    Grid grid = sample_grid(sheet);
    for (int i = 0; i < sheet->pane->ramp.bands.count; i++) label_level(sheet, &grid, i);
    free(grid.values);
}
