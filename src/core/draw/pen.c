#include "pen.h"

#include "core/field/flatten.h"

/* How far, in points, a path may stray from what it was given. */
#define STRAY 0.03

void pen_stroke(cairo_t *cr, Colour colour, double width, LineKind kind) {
    const double dashes[] = {3 + width, 3 + 1.5 * width};
    set_colour(cr, colour);
    cairo_set_line_width(cr, width);
    cairo_set_line_join(cr, width > 1 ? CAIRO_LINE_JOIN_ROUND : CAIRO_LINE_JOIN_BEVEL);
    cairo_set_line_cap(cr, width > 1.5 ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_dash(cr, dashes, kind == LINE_DASHED ? 2 : 0, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

void pen_fill(cairo_t *cr, Colour colour) {
    set_colour(cr, colour);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cr);
}

void pen_box(cairo_t *cr, Box box, double corner_radius) {
    double r = fmin(corner_radius, fmin(box.width, box.height) / 2);
    if (r <= 0) {
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
        return;
    }
    cairo_new_sub_path(cr);
    for (int k = 0; k < 4; k++)
        cairo_arc(cr, k == 0 || k == 3 ? box.x + box.width - r : box.x + r,
                  k < 2 ? box.y + box.height - r : box.y + r, r, k * PI / 2, (k + 1) * PI / 2);
    cairo_close_path(cr);
}

void pen_circle(cairo_t *cr, Point centre, double radius) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * PI);
    cairo_close_path(cr);
}

void pen_dot(cairo_t *cr, Point centre, double radius, Colour fill, Colour rim) {
    if (!(fabs(centre.x) + fabs(centre.y) < 1e5)) return;
    double width = fmin(1.6, radius / 2.5);
    pen_circle(cr, centre, radius + width / 2);
    pen_fill(cr, rim);
    pen_circle(cr, centre, radius - width / 2);
    pen_fill(cr, fill);
}

void pen_segment(cairo_t *cr, Box within, Point from, Point to) {
    if (!clip_segment(box_grown(within, 8), &from, &to)) return;
    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, to.x, to.y);
}

void pen_arrow(cairo_t *cr, Box within, Point from, Point to, Colour colour, double width) {
    double length = point_distance(from, to);
    if (!(length > 0.5)) return;
    double head = fmin(5 + 2.5 * width, length * 0.7);
    Point base = point_lerp(to, from, head / length);
    Point across = {(to.y - base.y) * 0.38, (base.x - to.x) * 0.38};
    pen_segment(cr, within, from, base);
    pen_stroke(cr, colour, width, LINE_SOLID);
    if (!box_contains(box_grown(within, 20), to)) return;
    cairo_move_to(cr, to.x, to.y);
    cairo_line_to(cr, base.x + across.x, base.y + across.y);
    cairo_line_to(cr, base.x - across.x, base.y - across.y);
    pen_fill(cr, colour);
}

Pen pen_on(cairo_t *cr, const Lens *lens, Side side) {
    return (Pen){.cr = cr, .lens = lens, .side = side};
}

void pen_lift(Pen *pen) {
    if (pen->down) cairo_line_to(pen->cr, pen->pending.x, pen->pending.y);
    pen->down = false;
}

static void pen_start(Pen *pen, Point at) {
    pen_lift(pen);
    cairo_move_to(pen->cr, at.x, at.y);
    pen->last = pen->pending = at;
    pen->stray = 0;
    pen->down = true;
}

/* Dropping the pending point moves the run by at most its distance from the new segment. */
static void pen_continue(Pen *pen, Point to) {
    Point run = {pen->pending.x - pen->last.x, pen->pending.y - pen->last.y};
    Point next = {to.x - pen->pending.x, to.y - pen->pending.y};
    double length = point_distance(pen->last, to);
    bool onward = run.x * next.x + run.y * next.y >= 0 && length > 0;
    pen->stray += onward ? fabs(run.x * next.y - run.y * next.x) / length
                         : fmin(hypot(run.x, run.y), hypot(next.x, next.y));
    /* Detail finer than half a point only slows the stroking of a long coast. */
    if (pen->stray > STRAY && hypot(run.x, run.y) > 0.5) {
        cairo_line_to(pen->cr, pen->pending.x, pen->pending.y);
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

void pen_lines(cairo_t *cr, const Lens *lens, const GPtrArray *lines, bool closed) {
    Pen pen = pen_on(cr, lens, SIDE_FRONT);
    for (guint k = 0; k < lines->len; k++) {
        const GArray *line = lines->pdata[k];
        for (guint i = 0; i + !closed < line->len; i++)
            pen_arc(&pen, g_array_index(line, Vec3, i),
                    g_array_index(line, Vec3, (i + 1) % line->len));
    }
    pen_lift(&pen);
}

void pen_ring(cairo_t *cr, const Lens *lens, const Vec3 *ring, size_t count) {
    g_autoptr(GArray) points = flatten_ring(lens, ring, count);
    if (points->len < 3) return;
    Pen pen = pen_on(cr, lens, SIDE_FRONT);
    pen_start(&pen, g_array_index(points, Point, 0));
    for (guint i = 1; i < points->len; i++) pen_continue(&pen, g_array_index(points, Point, i));
    pen_lift(&pen);
    cairo_close_path(cr);
}

void pen_rings(cairo_t *cr, const Lens *lens, const GPtrArray *rings) {
    for (guint k = 0; k < rings->len; k++) {
        const GArray *ring = rings->pdata[k];
        pen_ring(cr, lens, (const Vec3 *)ring->data, ring->len);
    }
}

void pen_holes(cairo_t *cr, const Lens *lens, const GPtrArray *rings) {
    for (guint k = 0; k < rings->len; k++) {
        const GArray *ring = rings->pdata[k];
        g_autofree Vec3 *reversed = g_new(Vec3, ring->len);
        for (guint i = 0; i < ring->len; i++)
            reversed[i] = g_array_index(ring, Vec3, ring->len - 1 - i);
        pen_ring(cr, lens, reversed, ring->len);
    }
}

void pen_clip(cairo_t *cr) {
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_clip(cr);
}

/* Cairo's coordinates overflow at about 8e6, and its arcs lose accuracy long before. */
static bool sphere_is_huge(const Lens *lens) { return lens->radius > 5e3; }

/* The horizon of any camera looks like the great circle that faces an orthographic one. */
static Lens flattened(const Lens *lens, Vec3 quarters[4]) {
    Lens flat = *lens;
    flat.right = quarters[0] = (Vec3){1, 0, 0};
    flat.up = quarters[1] = (Vec3){0, 1, 0};
    flat.front = (Vec3){0, 0, 1};
    flat.horizon = 0;
    quarters[2] = (Vec3){-1, 0, 0};
    quarters[3] = (Vec3){0, -1, 0};
    return flat;
}

void pen_sphere(cairo_t *cr, const Lens *lens) {
    Vec3 quarters[4];
    Lens flat = flattened(lens, quarters);
    if (sphere_is_huge(lens)) pen_ring(cr, &flat, quarters, 4);
    else pen_circle(cr, lens->centre, lens->radius);
}

void pen_horizon(cairo_t *cr, const Lens *lens) {
    Vec3 quarters[4];
    Lens flat = flattened(lens, quarters);
    Pen pen = pen_on(cr, &flat, SIDE_FRONT);
    for (int k = 0; sphere_is_huge(lens) && k < 4; k++)
        pen_arc(&pen, quarters[k], quarters[(k + 1) % 4]);
    pen_lift(&pen);
    if (!sphere_is_huge(lens)) pen_circle(cr, lens->centre, lens->radius);
}

static Box clip_to_path(cairo_t *cr, Box box) {
    double left;
    double top;
    double right;
    double bottom;
    pen_clip(cr);
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    left = fmax(left, box.x);
    top = fmax(top, box.y);
    return (Box){left, top, fmin(right, box.x + box.width) - left,
                 fmin(bottom, box.y + box.height) - top};
}

/* The lines are those where x + y is a multiple of the spacing, as in the shader. */
void pen_hatch(cairo_t *cr, Box box) {
    cairo_save(cr);
    box = box_grown(clip_to_path(cr, box), 2);
    for (int k = (int)((box.x + box.y) / HATCH_SPACING);
         k * HATCH_SPACING < box.x + box.y + box.width + box.height; k++) {
        cairo_move_to(cr, k * HATCH_SPACING - box.y, box.y);
        cairo_rel_line_to(cr, -box.height, box.height);
    }
    pen_stroke(cr, HATCH_COLOUR, HATCH_WIDTH, LINE_SOLID);
    cairo_restore(cr);
}

void pen_stipple(cairo_t *cr, Box box) {
    cairo_save(cr);
    set_colour(cr, NEGATIVE_TINT);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill_preserve(cr);
    box = clip_to_path(cr, box);
    for (int k = (int)(box.y / DOT_SPACING); k * DOT_SPACING < box.y + box.height + DOT_WIDTH;
         k++) {
        cairo_move_to(cr, floor(box.x / DOT_SPACING) * DOT_SPACING, k * DOT_SPACING);
        cairo_rel_line_to(cr, box.width + 2 * DOT_SPACING, 0);
    }
    /* Dashes with round caps and next to no length: one path for a whole row of dots. */
    cairo_set_dash(cr, (double[]){DOT_SPACING / 256, DOT_SPACING * 255 / 256}, 2, 0);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_width(cr, DOT_WIDTH);
    set_colour(cr, NEGATIVE);
    cairo_stroke(cr);
    cairo_restore(cr);
}
