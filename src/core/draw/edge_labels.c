/* Labels outside the polygon, for isolines that are too crowded to carry their own. The lines of ψᵢ
 * end on the two edges at vᵢ. All families agree there, so one label serves a level's line in each.
 *
 * The levels take the two edges in turn. On each edge we find where its lines end, and stand their
 * labels side by side, square to the edge. They are pushed apart until they do not overlap, and a
 * leader joins each to its line. A label is left out if its leader would be long, or its place is
 * not free. */
#include "level_labels.h"

/* In points: from one label to the next, and from the edge to where they start. */
#define PITCH 13.5
#define LEADER 14.0

enum { EDGE_STEPS = 48, PATCH = 8 };

/* An edge that runs to the vertex shown, with the quantity at even steps along it. */
typedef struct {
    Vec3 from, to, inward;
    double values[EDGE_STEPS + 1];
} Edge;

typedef struct {
    LevelLine *line;
    Point end;
    double along; /* where the label stands, along the edge */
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

static Point moved(Point from, Point direction, double distance) {
    return (Point){from.x + direction.x * distance, from.y + direction.y * distance};
}

static double component(Point point, Point direction) {
    return point.x * direction.x + point.y * direction.y;
}

/* Pushes the labels apart, towards the vertex shown. The lines crowd at the edge's other end, where
 * a vertex's name needs room too. */
static void spread(EdgeLabel *labels, int count) {
    labels->along += PITCH / 4;
    for (int i = 1; i < count; i++)
        labels[i].along = fmax(labels[i].along, labels[i - 1].along + PITCH);
}

static double width_of(const Sheet *sheet, const LevelLine *line) {
    return text_size(sheet->canvas, line->style, line->name.text).x;
}

/* A slanting label is covered with patches, since one box would take in its neighbours. */
static Box patch_at(Point start, Point outward, int index) {
    return box_around(moved(start, outward, (index + 0.5) * PATCH), PATCH, PATCH);
}

static bool has_room(const Sheet *sheet, Point start, Point outward, double width) {
    for (int k = 0; k * PATCH < width; k++) {
        Box patch = patch_at(start, outward, k);
        Vec3 x;
        if (!sheet_has_room(sheet, patch) || (lens_unproject(sheet->lens, box_centre(patch), &x) &&
                                              shape_contains(sheet->scene->shape, x)))
            return false;
    }
    return true;
}

static void draw_label(Sheet *sheet, const EdgeLabel *label, Point start, Point outward) {
    Canvas *canvas = sheet->canvas;
    const LevelLine *line = label->line;
    double width = width_of(sheet, line);
    canvas_place(canvas, (Placement){moved(start, outward, width / 2),
                                     remainder(atan2(outward.y, outward.x), PI), 1});
    TextStyle style = line->style;
    style.halo = canvas->look.theme == THEME_PRINT; /* there the graticule is black too */
    text_draw(canvas, style, line->name.text, (Point){0, 0}, 0.5);
    canvas_restore(canvas);
    path_move(canvas, moved(label->end, outward, OUTLINE_WIDTH / 2));
    path_line(canvas, moved(label->end, outward, 3.5));
    /* The leader stops short of the number, or it would read as a minus sign. */
    path_line(canvas, moved(start, outward, -3));
    pen_stroke(canvas, line->style.colour, 0.8, LINE_SOLID);
    sheet_occupy_segment(sheet, label->end, start);
    for (int k = 0; k * PATCH < width; k++)
        sheet_occupy(sheet, box_grown(patch_at(start, outward, k), 1));
}

static void label_edge(Sheet *sheet, int side, LevelLine *lines, int line_count) {
    Edge edge = edge_at(sheet, side);
    EdgeLabel labels[MOST_PRINT_LINES];
    Vec3 ends[MOST_PRINT_LINES];
    int count = 0;
    for (int i = side; i < line_count; i += 2)
        if (find_end(sheet, &edge, lines[i].value, &ends[count])) {
            labels[count] = (EdgeLabel){&lines[i], lens_project(sheet->lens, ends[count]), 0};
            count++;
        }
    if (count == 0) return;
    /* The labels stand side by side, square to the edge as it runs at the middle one. */
    Vec3 middle = ends[count / 2];
    Point here = labels[count / 2].end;
    double bearing = bearing_between(
        here, lens_project(sheet->lens, vec3_unit(vec3_lerp(middle, edge.to, 1e-3))));
    Point onward = {cos(bearing), sin(bearing)};
    Point outward = {-onward.y, onward.x};
    Point inside = lens_project(sheet->lens, vec3_unit(vec3_add(middle, edge.inward)));
    if (component(inside, outward) > component(here, outward))
        outward = (Point){onward.y, -onward.x};
    double offset = -INFINITY;
    for (int i = 0; i < count; i++) {
        labels[i].along = component(labels[i].end, onward);
        offset = fmax(offset, component(labels[i].end, outward) + LEADER);
    }
    spread(labels, count);
    Point starts[MOST_PRINT_LINES];
    for (int i = 0; i < count; i++) {
        starts[i] = moved(moved((Point){0, 0}, onward, labels[i].along), outward, offset);
        labels[i].line->labelled =
            point_distance(starts[i], labels[i].end) < 3 * LEADER &&
            has_room(sheet, starts[i], outward, width_of(sheet, labels[i].line));
    }
    for (int i = 0; i < count; i++)
        if (labels[i].line->labelled) draw_label(sheet, &labels[i], starts[i], outward);
}

void edge_labels_draw(Sheet *sheet, LevelLine *lines, int count) {
    if (sheet->pane->vertex == SHOW_SUM) return;
    for (int side = 0; side < 2; side++) label_edge(sheet, side, lines, count);
}
