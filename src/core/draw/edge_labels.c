/* Labels outside the polygon, for isolines that are too crowded to carry their own. The lines of ψᵢ
 * end on the two edges at vᵢ. All families agree there, so one label serves a level's line in each.
 *
 * The labels are level, and stand in one row or one column beside one of those edges, in the order
 * of their lines. A leader joins each to its line. Each of the four arrangements is moved outwards
 * until it is free, and that with the shortest leaders is taken. If none gets free, no line is
 * labelled here. */
#include "globe.h"
#include "level_labels.h"

/* In points. */
#define LABEL_HEIGHT 13.5
#define SHORTEST_LEADER 14.0
#define LONGEST_LEADER 110.0
#define OUTWARD_STEP 5.0

enum { EDGE_STEPS = 48, OUTWARD_STEPS = 14 };

/* An edge that runs to the vertex shown, with the quantity at even steps along it. */
typedef struct {
    Vec3 from, to, inward;
    double values[EDGE_STEPS + 1];
} Edge;

typedef struct {
    LevelLine *line;
    Point end;
    Box box;
    Point foot; /* where its leader meets it */
} EdgeLabel;

static Edge edge_at(const Sheet *sheet, int side) {
    const Shape *shape = sheet->scene->shape;
    size_t vertex = (size_t)sheet->pane->vertex;
    Edge edge = {shape_at(shape, vertex + (side ? 1 : shape->count - 1)),
                 .to = shape_at(shape, vertex)};
    edge.inward = vec3_scale(vec3_unit(arc_normal(edge.from, edge.to)),
                             (side ? -1 : 1) * shape_winding(shape) / sheet->lens->radius);
    Vec3 points[EDGE_STEPS + 1];
    /* A hair inside, so that rounding does not put them outside. */
    for (int k = 0; k <= EDGE_STEPS; k++)
        points[k] = vec3_unit(vec3_add_scaled(arc_point(edge.from, edge.to, (double)k / EDGE_STEPS),
                                              edge.inward, 1e-3));
    sampler_values(sheet->pane->layers, points, EDGE_STEPS + 1, edge.values);
    return edge;
}

/* False if the line does not end in sight on this edge. */
static bool find_end(const Sheet *sheet, const Edge *edge, double value, Vec3 *end) {
    for (int k = 0; k < EDGE_STEPS; k++) {
        double share = (value - edge->values[k]) / (edge->values[k + 1] - edge->values[k]);
        if (!(share >= 0 && share <= 1)) continue;
        *end = arc_point(edge->from, edge->to, (k + share) / EDGE_STEPS);
        return lens_facing(sheet->lens, *end) > 0 &&
               box_contains(sheet->lens->box, lens_project(sheet->lens, *end));
    }
    return false;
}

typedef struct {
    EdgeLabel labels[MOST_PRINT_LINES];
    int count;
    Point outward;  /* from the edge, on the screen */
    double leaders; /* their length in all; infinite if the labels have no room */
} Row;

static Row row_at(const Sheet *sheet, int side, LevelLine *lines, int line_count) {
    Edge edge = edge_at(sheet, side);
    Row row = {.leaders = INFINITY};
    Vec3 end;
    for (int i = 0; i < line_count; i++) {
        if (!find_end(sheet, &edge, lines[i].value, &end)) continue;
        Point here = lens_project(sheet->lens, end);
        Point inside = lens_project(sheet->lens, vec3_unit(vec3_add(end, edge.inward)));
        row.outward = (Point){here.x - inside.x, here.y - inside.y};
        double width = text_size(sheet->canvas, lines[i].style, lines[i].name.text).x + 2;
        row.labels[row.count++] = (EdgeLabel){&lines[i], here, .box = {0, 0, width, LABEL_HEIGHT}};
    }
    return row;
}

/* A column is a row with x and y exchanged. */
static Point turned(Point point, bool is_column) {
    return is_column ? (Point){point.y, point.x} : point;
}

static void arrange(Row *row, Box pane, bool is_column, double distance) {
    double side = copysign(1, turned(row->outward, is_column).y);
    Point size = {0, 0};
    double middle = 0;
    double base = -INFINITY;
    for (const EdgeLabel *label = row->labels; label < row->labels + row->count; label++) {
        size = (Point){fmax(size.x, label->box.width), LABEL_HEIGHT};
        middle += turned(label->end, is_column).x / row->count;
        base = fmax(base, side * turned(label->end, is_column).y + distance);
    }
    double pitch = is_column ? size.y : size.x + 4;
    double reach =
        (turned((Point){pane.width, pane.height}, is_column).x - pitch * row->count) / 2 - 2;
    double centre = turned(box_centre(pane), is_column).x;
    middle = fmax(centre - reach, fmin(middle, centre + reach));
    double order = copysign(1, turned(row->labels[row->count - 1].end, is_column).x -
                                   turned(row->labels->end, is_column).x);
    for (int i = 0; i < row->count; i++) {
        EdgeLabel *label = &row->labels[i];
        double along = middle + order * pitch * (i - (row->count - 1) / 2.0);
        /* Beside a number, a leader stops short, or it would read as a minus sign. */
        label->foot = turned((Point){along, side * (base - 3 * is_column)}, is_column);
        label->box = box_around(
            turned((Point){along, side * (base + turned(size, is_column).y / 2)}, is_column),
            label->box.width, LABEL_HEIGHT);
    }
}

static bool is_clear(const Sheet *sheet, Box box) {
    Vec3 x;
    return sheet_has_room(sheet, box) && !(lens_unproject(sheet->lens, box_centre(box), &x) &&
                                           shape_contains(sheet->scene->shape, x));
}

static double length_of_leaders(const Sheet *sheet, const Row *row) {
    double sum = 0;
    for (const EdgeLabel *label = row->labels; label < row->labels + row->count; label++) {
        double length = point_distance(label->end, label->foot);
        if (length > LONGEST_LEADER || !is_clear(sheet, label->box)) return INFINITY;
        for (int k = 4; 3 * k < length; k++)
            if (!is_clear(sheet,
                          box_around(point_lerp(label->end, label->foot, 3 * k / length), 0, 0)))
                return INFINITY;
        /* The sphere's outline may pass behind a label, but had better not. */
        sum += length + LONGEST_LEADER * !sheet_is_free(sheet, label->box);
    }
    return sum;
}

static void draw_label(Sheet *sheet, const EdgeLabel *label) {
    TextStyle style = label->line->style;
    style.halo = false;
    /* In print the sphere is the paper's colour, and its outline is as black as the digits. */
    if (sheet->canvas->look.theme == THEME_PRINT) {
        pen_box(sheet->canvas, label->box, 0);
        pen_fill(sheet->canvas, PAPER);
    }
    globe_clear(sheet->canvas, sheet->pane, box_grown(label->box, 1));
    text_draw(sheet->canvas, style, label->line->name.text, box_centre(label->box), 0.5);
    pen_segment(sheet->canvas, sheet->lens->box, label->end, label->foot);
    pen_stroke(sheet->canvas, style.colour, 0.7, LINE_SOLID);
    sheet_occupy_segment(sheet, label->end, label->foot);
    sheet_letter(sheet, label->box);
    label->line->labelled = true;
}

void edge_labels_draw(Sheet *sheet, LevelLine *lines, int count) {
    Row best = {.leaders = INFINITY};
    for (int side = 0; side < 2 && is_vertex(sheet->pane->vertex); side++) {
        Row row = row_at(sheet, side, lines, count);
        for (int trial = 0; trial < 2 * OUTWARD_STEPS && row.count > 0; trial++) {
            int step = trial / 2;
            arrange(&row, sheet->lens->box, trial % 2, SHORTEST_LEADER + OUTWARD_STEP * step);
            row.leaders = length_of_leaders(sheet, &row);
            if (isfinite(row.leaders) &&
                (row.count > best.count || (row.count == best.count && row.leaders < best.leaders)))
                best = row;
        }
    }
    for (int i = 0; i < best.count; i++) draw_label(sheet, &best.labels[i]);
}
