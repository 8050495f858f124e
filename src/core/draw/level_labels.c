#include "level_labels.h"

#include "core/field/spans.h"
#include "log_ramp.h"
#include "steadiness.h"

/* Distances from a label's middle to other lines, in points. More than the first is no better. The
 * second keeps the lines off its digits. Under the third it is not clear which line is meant. */
#define AMPLE_CLEARANCE 9.0
#define FAIR_CLEARANCE 6.0
#define LEAST_CLEARANCE 3.0

/* A place on a line where its label could go. */
typedef struct {
    Point place, offset; /* in points; and from its node, in cells */
    double room;         /* the distance to the nearest other line */
    double slope, angle; /* of the value, per point; and of the line */
} Spot;

/* The quantity at every `cell` points of the pane. */
typedef struct {
    int columns, rows;
    double cell;
    Point origin;
    float *values;
} Lattice;

static Lattice sample_grid(const Sheet *sheet, const Sampler *sampler) {
    Box box = sheet->lens->box;
    Lattice grid = {
        .cell = CLAMP(sqrt(box.width * box.height * (double)sampler->shape->count / 4e6), 6, 40)};
    grid.origin = (Point){floor(box.x / grid.cell) - 1, floor(box.y / grid.cell) - 1};
    grid.columns = (int)(box.width / grid.cell) + 4;
    grid.rows = (int)(box.height / grid.cell) + 4;
    grid.values = NEW(float, (size_t)grid.columns *grid.rows);
    for (int i = 0; i < grid.columns * grid.rows; i++) grid.values[i] = FIELD_OUTSIDE;
    Lens lens = lens_scaled(*sheet->lens, 1 / grid.cell);
    PixelSampler pixels = pixel_sampler_new(sampler, &lens, sheet->pane->ramp.scaling);
    AUTO_ARRAY Span *spans = spans_inside(&lens, sampler->shape);
    for (size_t i = 0; i < arrlenu(spans); i++) {
        Span span = spans[i];
        float *first = &grid.values[(span.row - (int)grid.origin.y) * grid.columns + span.first -
                                    (int)grid.origin.x];
        pixel_sampler_run(
            &pixels, (Run){{span.first + 0.5, span.row + 0.5}, 1, span.end - span.first}, first);
    }
    pixel_sampler_clear(&pixels);
    return grid;
}

typedef struct {
    Sheet *sheet;
    int family_count, line_count;
    Lattice grids[2];
    LevelLine lines[MOST_PRINT_LINES];
    double levels[MOST_PRINT_LINES]; /* their values, as the lattice has them */
} Labelling;

/* The gradient at a node, per cell, by central differences. False beside the outline. */
static bool slope_at(const Lattice *grid, int node, Point *slope) {
    const float *here = &grid->values[node];
    const float around[] = {here[0], here[-1], here[1], here[-grid->columns], here[grid->columns]};
    for (size_t k = 0; k < COUNT_OF(around); k++)
        if (around[k] > FIELD_LARGEST) return false;
    *slope = (Point){(around[2] - around[1]) / 2, (around[4] - around[3]) / 2};
    return true;
}

/* One Newton step from a node to the level. False if that is more than 0.6 cells away. */
static bool spot_near(const Lattice *grid, int node, double level, Spot *spot) {
    Point slope;
    if (!slope_at(grid, node, &slope)) return false;
    double squared = slope.x * slope.x + slope.y * slope.y;
    double excess = level - grid->values[node];
    if (!(excess * excess < 0.36 * squared)) return false;
    int row = node / grid->columns;
    spot->offset = (Point){slope.x * excess / squared, slope.y * excess / squared};
    spot->place =
        (Point){(grid->origin.x + node % grid->columns + 0.5 + spot->offset.x) * grid->cell,
                (grid->origin.y + row + 0.5 + spot->offset.y) * grid->cell};
    spot->slope = sqrt(squared) / grid->cell;
    spot->angle = remainder(atan2(slope.y, slope.x) + PI / 2, PI);
    return true;
}

/* About how far it is from a spot to the nearest line of another level, in either family. */
static double clearance(const Labelling *all, int node, Spot spot, int own) {
    double least = AMPLE_CLEARANCE;
    for (const Lattice *grid = all->grids; grid < all->grids + all->family_count; grid++) {
        Point slope;
        if (!slope_at(grid, node, &slope)) continue;
        double value = grid->values[node] + slope.x * spot.offset.x + slope.y * spot.offset.y;
        double reach = grid->cell / hypot(slope.x, slope.y);
        for (int i = 0; i < all->line_count; i++)
            if (i != own) least = fmin(least, fabs(value - all->levels[i]) * reach);
    }
    return least;
}

/* On a logarithmic scale the lines crowd towards 0, and beside a vertex the grid is too coarse. So
 * the true quantity must cross the level at the spot, and keep its sign under the label. */
static bool stands_clear(const Sheet *sheet, int family, Spot spot, double level) {
    static const double OFFSETS[] = {-5, -2.5, 2.5, 5};
    Vec3 points[COUNT_OF(OFFSETS)];
    double values[COUNT_OF(OFFSETS)];
    for (size_t k = 0; k < COUNT_OF(OFFSETS); k++)
        lens_unproject(sheet->lens,
                       (Point){spot.place.x - OFFSETS[k] * sin(spot.angle),
                               spot.place.y + OFFSETS[k] * cos(spot.angle)},
                       &points[k]);
    sampler_values(&sheet->pane->layers[family], points, COUNT_OF(points), values);
    return values[0] / level > 0 && values[3] / level > 0 &&
           (values[1] < level) != (values[2] < level);
}

static Box bounds(Spot spot, Point size) {
    double c = fabs(cos(spot.angle));
    double s = fabs(sin(spot.angle));
    return box_around(spot.place, size.x * c + size.y * s, size.x * s + size.y * c);
}

static bool is_on_map(const Ramp *ramp) {
    return ramp->kind == RAMP_STEPS && ramp->print_line_count == 0;
}

static TextStyle label_style(const Sheet *sheet, Colour colour) {
    Look look = sheet->canvas->look;
    if (is_on_map(&sheet->pane->ramp))
        return (TextStyle){FACE_SERIF, 13.5, unthemed(is_dark(colour) ? PAPER : INK),
                           .halo = false};
    /* The less a line stands out from the paper, the more its label needs of the ink. */
    Colour ink = look_line(look, INK);
    colour = look_line(look, colour);
    double share = 0.15 + 0.5 * fabsf(greyed(colour).r - greyed(ink).r);
    return (TextStyle){FACE_SERIF, 13.5, blend(colour, ink, share), .halo = true};
}

static Point label_size(const Labelling *all, int index) {
    const LevelLine *line = &all->lines[index];
    return (Point){text_size(all->sheet->canvas, line->style, line->name.text).x + 2,
                   all->sheet->pane->ramp.log_levels ? 14 : 12};
}

/* The free spot with the best score. False if there is none. */
static bool find_spot_for(const Labelling *all, int family, int index, Point size, Spot *best) {
    const Lattice *grid = &all->grids[family];
    double highest = 0;
    for (int node = grid->columns; node < grid->columns * (grid->rows - 1); node++) {
        Spot spot;
        if (grid->values[node] > FIELD_LARGEST || !spot_near(grid, node, all->levels[index], &spot))
            continue;
        spot.room = is_on_map(&all->sheet->pane->ramp) ? AMPLE_CLEARANCE
                                                       : clearance(all, node, spot, index);
        double score = spot.room * spot.room * (1 + cos(spot.angle)) / spot.slope;
        if (spot.room < LEAST_CLEARANCE || score <= highest ||
            !sheet_is_free(all->sheet, bounds(spot, size)))
            continue;
        highest = score;
        *best = spot;
    }
    return highest > 0;
}

/* With some space around it, if that can be had. */
static bool find_spot(const Labelling *all, int family, int index, Spot *best) {
    Point size = label_size(all, index);
    return find_spot_for(all, family, index, (Point){size.x + 6, size.y}, best) ||
           find_spot_for(all, family, index, (Point){size.x - 2, size.y - 4}, best);
}

/* Where the model of a film has a label, in this frame. That point keeps its mean value coordinates
 * as the polygon moves. */
static Point carried(const Sheet *sheet, Vec3 spot) {
    const Shape *shape = sheet->scene->shape;
    AUTO_FREE double *psi = NEW(double, shape->count);
    sphbary_eval(sheet->picture->steadiness->model->scene.shape->polygon, SPHBARY_NC, SPHBARY_MV,
                 XYZ(&spot), psi, NULL);
    Vec3 x = ORIGIN;
    for (size_t i = 0; i < shape->count; i++) x = vec3_add_scaled(x, shape_at(shape, i), psi[i]);
    return lens_project(sheet->lens, vec3_unit(x));
}

/* Moves a spot up or down the slope until it is on the level, by Newton's method in short steps. So
 * a label glides with its line from frame to frame. False if it gets nowhere. */
static bool slide_to_level(const Sheet *sheet, int family, double level, Spot *spot) {
    static const Point OFFSETS[] = {{0, 0}, {-0.5, 0}, {0.5, 0}, {0, -0.5}, {0, 0.5}};
    for (int step = 0; step < 60; step++) {
        Vec3 points[COUNT_OF(OFFSETS)];
        double values[COUNT_OF(OFFSETS)];
        for (size_t k = 0; k < COUNT_OF(OFFSETS); k++)
            if (!lens_unproject(sheet->lens,
                                (Point){spot->place.x + OFFSETS[k].x, spot->place.y + OFFSETS[k].y},
                                &points[k]))
                return false;
        sampler_values(&sheet->pane->layers[family], points, COUNT_OF(points), values);
        Point slope = {values[2] - values[1], values[4] - values[3]};
        double steepness = hypot(slope.x, slope.y);
        double distance = (level - values[0]) / steepness;
        if (!isfinite(distance)) return false;
        spot->angle = remainder(atan2(slope.y, slope.x) + PI / 2, PI);
        if (fabs(distance) < 0.05) return true;
        spot->place.x += slope.x / steepness * CLAMP(distance, -4, 4);
        spot->place.y += slope.y / steepness * CLAMP(distance, -4, 4);
    }
    return false;
}

static bool choose_spot(const Labelling *all, int family, int index, Spot *spot) {
    const Sheet *sheet = all->sheet;
    double level = all->lines[index].value;
    Word key = word("level %d of family %d", index, family);
    LabelPlace place = {0};
    if (is_held_steady(sheet->picture)) {
        if (!place_recall(sheet, key, &place)) return false;
        spot->place = carried(sheet, place.spot);
        return slide_to_level(sheet, family, level, spot) &&
               !sheet_meets_lettering(sheet, box_grown(bounds(*spot, label_size(all, index)), -2));
    }
    if (!find_spot(all, family, index, spot) ||
        (sheet->pane->ramp.log_levels && !stands_clear(sheet, family, *spot, level)))
        return false;
    lens_unproject(sheet->lens, spot->place, &place.spot);
    place_remember(sheet, key, place);
    return true;
}

static void label_line(const Labelling *all, int family, int index) {
    const LevelLine *line = &all->lines[index];
    Sheet *sheet = all->sheet;
    Canvas *canvas = sheet->canvas;
    const Ramp *ramp = &sheet->pane->ramp;
    Point size = label_size(all, index);
    Spot spot = {0};
    if (!choose_spot(all, family, index, &spot)) return;
    sheet_letter(sheet, bounds(spot, size));
    canvas_place(canvas, (Placement){spot.place, spot.angle, 1});
    if (!is_on_map(ramp)) {
        pen_box(canvas, box_around((Point){0, 0}, size.x + 2, ramp->theme == THEME_PRINT ? 10 : 8),
                3);
        pen_fill(canvas, look_polygon_ground(canvas->look));
    }
    text_draw(canvas, line->style, line->name.text, (Point){0, 0}, 0.5);
    canvas_restore(canvas);
}

static void add_line(Labelling *all, double value, Word name, Colour colour) {
    Scaling scaling = all->sheet->pane->ramp.scaling;
    all->levels[all->line_count] = (value - scaling.origin) / scaling.unit;
    all->lines[all->line_count++] =
        (LevelLine){value, name, label_style(all->sheet, colour), false};
}

static void list_lines(Labelling *all, const Ramp *ramp) {
    for (int i = 0; i < ramp->print_line_count; i++)
        add_line(all, ramp->print_lines[i], ramp_print_line_name(ramp, i), INK);
    for (int i = 0; ramp->print_line_count == 0 && i < ramp->bands.count; i++) {
        Band band = ramp->bands.at[i];
        /* A band goes by its lower border. A map has labels only at powers of ten. */
        if (ramp->kind != RAMP_STEPS)
            add_line(all, (band.low + band.high) / 2, ramp_level_name(ramp, i), ramp->colours[i]);
        else if (i > 0 && is_power_of_ten(band.low))
            add_line(all, band.low, ramp_level_name(ramp, i), ramp->colours[i]);
    }
}

static bool is_in_sight(const Lattice *grid, double level) {
    Spot spot;
    for (int node = grid->columns; node < grid->columns * (grid->rows - 1); node++)
        if (grid->values[node] <= FIELD_LARGEST && spot_near(grid, node, level, &spot)) return true;
    return false;
}

/* Whether some line that shows has nowhere for a label that keeps off its neighbours. */
static bool is_crowded(const Labelling *all, double clearance_needed) {
    for (int family = 0; family < all->family_count; family++)
        for (int i = 0; i < all->line_count; i++) {
            Spot spot = {0};
            if (find_spot(all, family, i, &spot) ? spot.room < clearance_needed
                                                 : is_in_sight(&all->grids[family], all->levels[i]))
                return true;
        }
    return false;
}

/* In an overlay both families must reach the edges, or one would go without labels. */
static bool may_label_edges(const Sheet *sheet) {
    const Ramp *ramp = &sheet->pane->ramp;
    if (ramp->log_levels || sheet->picture->steadiness) return false;
    if (ramp->kind == RAMP_OVERLAY) return !sheet->picture->has_undefined;
    return ramp->kind == RAMP_BANDS && ramp->theme == THEME_PRINT;
}

void level_labels_draw(Sheet *sheet) {
    const Pane *pane = sheet->pane;
    /* Where the families coincide, one label serves both. */
    Labelling all = {
        sheet, .family_count =
                   pane->ramp.kind == RAMP_OVERLAY && !sheet->picture->searches.identical ? 2 : 1};
    if (pane_is_too_costly(sheet->picture, pane)) return;
    list_lines(&all, &pane->ramp);
    for (int k = 0; k < all.family_count && !is_held_steady(sheet->picture); k++)
        all.grids[k] = sample_grid(sheet, &pane->layers[k]);
    bool is_overlay = pane->ramp.kind == RAMP_OVERLAY;
    bool crowds = may_label_edges(sheet) &&
                  is_crowded(&all, is_overlay ? AMPLE_CLEARANCE - 1 : FAIR_CLEARANCE);
    /* A crowded overlay is clearer with no labels, if the panes beside it have the same lines. */
    bool goes_without = crowds && is_overlay && sheet->picture->pane_count > 1;
    if (crowds && !goes_without) edge_labels_draw(sheet, all.lines, all.line_count);
    /* The highest lines are the shortest, and choose first. If room runs out, each level has had
     * its turn before any has a second, and the families have had equal shares. */
    for (int round = 0; round < all.family_count && !goes_without; round++)
        for (int i = all.line_count - 1; i >= 0; i--)
            if (!all.lines[i].labelled) label_line(&all, (i + round) % all.family_count, i);
    for (int k = 0; k < all.family_count; k++) free(all.grids[k].values);
}
