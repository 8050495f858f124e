#include "pen.h"

#include "core/field/flatten.h"

/* How far, in points, a path may stray from what it was given. */
#define STRAY 0.03

void pen_stroke(Canvas *canvas, Colour colour, double width, LineKind kind) {
    Stroke stroke = {colour, width, .round_joins = width > 1, .round_caps = width > 1.5};
    for (int k = 0; kind == LINE_DASHED && k < 2; k++) stroke.dashes[k] = 3 + (k ? 1.5 : 1) * width;
    canvas_stroke(canvas, stroke);
}

void pen_fill(Canvas *canvas, Colour colour) {
    canvas_fill(canvas, colour, FILL_EVEN_ODD);
    path_drop(canvas);
}

void pen_box(Canvas *canvas, Box box, double corner_radius) {
    double r = fmin(corner_radius, fmin(box.width, box.height) / 2);
    if (r <= 0) {
        path_box(canvas, box);
        return;
    }
    path_break(canvas);
    for (int k = 0; k < 4; k++)
        path_arc(canvas,
                 (Point){k == 0 || k == 3 ? box.x + box.width - r : box.x + r,
                         k < 2 ? box.y + box.height - r : box.y + r},
                 r, k * PI / 2, (k + 1) * PI / 2);
    path_close(canvas);
}

void pen_clip_to_box(Canvas *canvas, Box box) {
    path_box(canvas, box);
    canvas_clip(canvas);
}

void pen_circle(Canvas *canvas, Point centre, double radius) {
    path_break(canvas);
    path_arc(canvas, centre, radius, 0, 2 * PI);
    path_close(canvas);
}

void pen_dot(Canvas *canvas, Point centre, double radius, Colour fill, Colour rim) {
    if (!(fabs(centre.x) + fabs(centre.y) < 1e5)) return;
    double width = fmin(1.6, radius / 2.5);
    pen_circle(canvas, centre, radius + width / 2);
    pen_fill(canvas, rim);
    pen_circle(canvas, centre, radius - width / 2);
    pen_fill(canvas, fill);
}

void pen_segment(Canvas *canvas, Box within, Point from, Point to) {
    if (!clip_segment(box_grown(within, 8), &from, &to)) return;
    path_move(canvas, from);
    path_line(canvas, to);
}

void pen_arrow(Canvas *canvas, Box within, Point from, Point to, Colour colour, double width) {
    double length = point_distance(from, to);
    if (!(length > 0.5)) return;
    double head = fmin(5 + 2.5 * width, length * 0.7);
    Point base = point_lerp(to, from, head / length);
    Point across = {(to.y - base.y) * 0.38, (base.x - to.x) * 0.38};
    pen_segment(canvas, within, from, base);
    pen_stroke(canvas, colour, width, LINE_SOLID);
    if (!box_contains(box_grown(within, 20), to)) return;
    path_move(canvas, to);
    path_line(canvas, (Point){base.x + across.x, base.y + across.y});
    path_line(canvas, (Point){base.x - across.x, base.y - across.y});
    pen_fill(canvas, colour);
}

Pen pen_on(Canvas *canvas, const Lens *lens, Side side) {
    return (Pen){.canvas = canvas, .lens = lens, .side = side};
}

void pen_lift(Pen *pen) {
    if (pen->down) path_line(pen->canvas, pen->pending);
    pen->down = false;
}

static void pen_start(Pen *pen, Point at) {
    pen_lift(pen);
    path_move(pen->canvas, at);
    pen->last = pen->pending = at;
    pen->stray = 0;
    pen->down = true;
}

/* Leaving out the pending point moves the line by at most that point's distance from the new
 * segment. Those distances add up, and once they exceed STRAY the point is kept. */
static void pen_continue(Pen *pen, Point to) {
    Point run = {pen->pending.x - pen->last.x, pen->pending.y - pen->last.y};
    Point next = {to.x - pen->pending.x, to.y - pen->pending.y};
    double length = point_distance(pen->last, to);
    bool onward = run.x * next.x + run.y * next.y >= 0 && length > 0;
    pen->stray += onward ? fabs(run.x * next.y - run.y * next.x) / length
                         : fmin(hypot(run.x, run.y), hypot(next.x, next.y));
    /* Detail finer than half a point only slows the stroking of a long coast. */
    if (pen->stray > STRAY && hypot(run.x, run.y) > 0.5) {
        path_line(pen->canvas, pen->pending);
        pen->last = pen->pending;
        pen->stray = 0;
    }
    pen->pending = to;
}

static void add_chord(void *context, Vec3 from, Vec3 to) {
    Pen *pen = context;
    double sign = pen->side == SIDE_FRONT ? 1 : -1;
    double here = sign * lens_facing(pen->lens, from);
    double there = sign * lens_facing(pen->lens, to);
    if (here < 0 && there < 0) return;
    if (here < 0) from = vec3_lerp(from, to, here / (here - there));
    else if (there < 0) to = vec3_lerp(from, to, here / (here - there));
    Point a = lens_project(pen->lens, from);
    Point b = lens_project(pen->lens, to);
    if (!clip_segment(box_grown(pen->lens->box, 8), &a, &b)) return;
    if (!pen->down || fabs(a.x - pen->pending.x) + fabs(a.y - pen->pending.y) > 1e-3)
        pen_start(pen, a);
    pen_continue(pen, b);
}

void pen_small_arc(Pen *pen, Vec3 centre, Vec3 from, Vec3 to) {
    flatten_arc(pen->lens, centre, from, to, add_chord, pen);
}
void pen_arc(Pen *pen, Vec3 from, Vec3 to) { pen_small_arc(pen, (Vec3){0, 0, 0}, from, to); }

void pen_lines(Canvas *canvas, const Lens *lens, const Curve *lines, bool closed) {
    Pen pen = pen_on(canvas, lens, SIDE_FRONT);
    for (size_t k = 0; k < arrlenu(lines); k++) {
        const Vec3 *line = lines[k];
        for (size_t i = 0; i + !closed < arrlenu(line); i++)
            pen_arc(&pen, line[i], line[(i + 1) % arrlenu(line)]);
    }
    pen_lift(&pen);
}

void pen_ring(Canvas *canvas, const Lens *lens, const Vec3 *ring, size_t count) {
    AUTO_ARRAY Point *points = flatten_ring(lens, ring, count);
    if (arrlenu(points) < 3) return;
    Pen pen = pen_on(canvas, lens, SIDE_FRONT);
    pen_start(&pen, points[0]);
    for (size_t i = 1; i < arrlenu(points); i++) pen_continue(&pen, points[i]);
    pen_lift(&pen);
    path_close(canvas);
}

void pen_rings(Canvas *canvas, const Lens *lens, const Curve *rings) {
    for (size_t k = 0; k < arrlenu(rings); k++) pen_ring(canvas, lens, rings[k], arrlenu(rings[k]));
}

void pen_holes(Canvas *canvas, const Lens *lens, const Curve *rings) {
    for (size_t k = 0; k < arrlenu(rings); k++) {
        const Vec3 *ring = rings[k];
        AUTO_FREE Vec3 *reversed = NEW(Vec3, arrlenu(ring));
        for (size_t i = 0; i < arrlenu(ring); i++) reversed[i] = ring[arrlenu(ring) - 1 - i];
        pen_ring(canvas, lens, reversed, arrlenu(ring));
    }
}

/* A canvas's coordinates may overflow at about 8e6, and its arcs lose accuracy long before. */
static bool sphere_is_huge(const Lens *lens) { return lens->radius > 5e3; }

/* The horizon of any camera looks like the great circle that faces an orthographic one. */
static Lens facing_equator(Lens lens) {
    return (Lens){lens.box, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, lens.centre, lens.radius, 0};
}

static const Vec3 EQUATOR[] = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}};

void pen_sphere(Canvas *canvas, const Lens *lens) {
    Lens flat = facing_equator(*lens);
    if (sphere_is_huge(lens)) pen_ring(canvas, &flat, EQUATOR, 4);
    else pen_circle(canvas, lens->centre, lens->radius);
}

void pen_horizon(Canvas *canvas, const Lens *lens) {
    Lens flat = facing_equator(*lens);
    Pen pen = pen_on(canvas, &flat, SIDE_FRONT);
    for (int k = 0; sphere_is_huge(lens) && k < 4; k++)
        pen_arc(&pen, EQUATOR[k], EQUATOR[(k + 1) % 4]);
    pen_lift(&pen);
    if (!sphere_is_huge(lens)) pen_circle(canvas, lens->centre, lens->radius);
}

/* Returns the part of the box that is then still in sight. */
static Box clip_to_path(Canvas *canvas, Box box) {
    Box path = path_bounds(canvas);
    canvas_clip(canvas);
    double left = fmax(path.x, box.x);
    double top = fmax(path.y, box.y);
    return (Box){left, top, fmin(path.x + path.width, box.x + box.width) - left,
                 fmin(path.y + path.height, box.y + box.height) - top};
}

/* The lines are those where x + y is a multiple of the spacing, as in the shader. */
void pen_hatch(Canvas *canvas, Box box) {
    box = box_grown(clip_to_path(canvas, box), 2);
    for (int k = (int)((box.x + box.y) / HATCH_SPACING);
         k * HATCH_SPACING < box.x + box.y + box.width + box.height; k++) {
        path_move(canvas, (Point){k * HATCH_SPACING - box.y, box.y});
        path_line(canvas, (Point){k * HATCH_SPACING - box.y - box.height, box.y + box.height});
    }
    pen_stroke(canvas, HATCH_COLOUR, HATCH_WIDTH, LINE_SOLID);
    canvas_restore(canvas);
}

void pen_stipple(Canvas *canvas, Box box, NegativeGrade grade) {
    if (grade.tint.a > 0) canvas_fill(canvas, grade.tint, FILL_EVEN_ODD);
    box = clip_to_path(canvas, box);
    double left = floor(box.x / DOT_SPACING) * DOT_SPACING;
    for (int k = (int)(box.y / DOT_SPACING); k * DOT_SPACING < box.y + box.height + grade.dot_width;
         k++) {
        path_move(canvas, (Point){left, k * DOT_SPACING});
        path_line(canvas, (Point){left + box.width + 2 * DOT_SPACING, k * DOT_SPACING});
    }
    /* Dashes with round caps and next to no length: one path for a whole row of dots. */
    double dash = DOT_SPACING / 256;
    canvas_stroke(canvas, (Stroke){grade.dot, grade.dot_width, true, true, {dash, 255 * dash}});
    canvas_restore(canvas);
}

Stroke curve_stroke(int curve) {
    static const unsigned COLOURS[] = {0x2F8FD4, 0xE69F00, 0x009E73, 0xCC79A7, 0x30284F, 0xD55E00};
    static const double DASHES[][2] = {{0, 0}, {7, 4.5}, {2, 3}, {14, 4}, {3.5, 7}, {1.5, 7}};
    const double *dashes = DASHES[(curve + curve / 6) % 6];
    return (Stroke){
        HEX(COLOURS[curve % 6]), curve < 6 ? 2.2 : 1.2, true, false, {dashes[0], dashes[1]}};
}
