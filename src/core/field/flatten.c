#include "flatten.h"

#define TOLERANCE 0.03 /* pixels */
#define MARGIN 16
#define SURELY_CHEAP 0.5 /* pixels of bulge; below it, halving is cheaper than testing for view */

typedef struct {
    const Lens *lens;
    Vec3 centre;
    double radius;
    UseChord *use;
    void *context;
} Arc;

static bool near_box(const Lens *lens, Vec3 from, Vec3 to, double reach) {
    Point a = lens_project(lens, from);
    Point b = lens_project(lens, to);
    Box bounds = {fmin(a.x, b.x), fmin(a.y, b.y), fabs(a.x - b.x), fabs(a.y - b.y)};
    return boxes_overlap(box_grown(bounds, reach + MARGIN), lens->box);
}

static void subdivide(const Arc *arc, Vec3 from, Vec3 to, int depth) {
    const Lens *lens = arc->lens;
    Vec3 chord = vec3_sub(to, from);
    double bulge = vec3_dot(chord, chord) / (8 * arc->radius) * lens->radius * (1 + lens->horizon);
    Vec3 outward = vec3_sub(vec3_lerp(from, to, 0.5), arc->centre);
    double length = vec3_length(outward);
    if (!(bulge > TOLERANCE) || depth == 0 ||
        (bulge > SURELY_CHEAP && !near_box(lens, from, to, 2 * bulge)) || !(length > 0)) {
        arc->use(arc->context, from, to);
        return;
    }
    Vec3 middle = vec3_add_scaled(arc->centre, outward, arc->radius / length);
    subdivide(arc, from, middle, depth - 1);
    subdivide(arc, middle, to, depth - 1);
}

void flatten_arc(const Lens *lens, Vec3 centre, Vec3 from, Vec3 to, UseChord *use, void *context) {
    subdivide(&(Arc){lens, centre, vec3_distance(from, centre), use, context}, from, to, 32);
}

typedef struct {
    const Lens *lens;
    Point *points;
} Outline;

/* In perspective, a strip of the near hemisphere is behind the horizon, and would project onto the
 * visible part. Its points are mirrored to outside the sphere's outline, so that they do not change
 * the even-odd fill within it. */
static void add_point(void *context, Vec3 from, Vec3 to) {
    (void)from;
    Outline *outline = context;
    const Lens *lens = outline->lens;
    Point p = lens_project(lens, to);
    if (lens_facing(lens, to) < 0)
        p = point_lerp(lens->centre, p, 2 * lens->radius / point_distance(p, lens->centre) - 1);
    arrput(outline->points, p);
}

Vec3 *ring_in_hemisphere(const Vec3 *ring, size_t count, Vec3 pole) {
    Vec3 *kept = NULL;
    arrsetcap(kept, count);
    for (size_t i = 0; i < count; i++) {
        Vec3 next = ring[i + 1 < count ? i + 1 : 0];
        double here = vec3_dot(ring[i], pole);
        double there = vec3_dot(next, pole);
        if (here >= 0) arrput(kept, ring[i]);
        if ((here >= 0) != (there >= 0))
            arrput(kept, arc_point(ring[i], next, here / (here - there)));
    }
    return kept;
}

static double inside_by(Box box, int side, Point p) {
    const double distances[] = {p.x - box.x, box.x + box.width - p.x, p.y - box.y,
                                box.y + box.height - p.y};
    return distances[side];
}

/* Clips to one side of the box, and frees the old ring. This and ring_in_hemisphere are steps of
 * Sutherland and Hodgman, "Reentrant polygon clipping", Communications of the ACM 17(1), 1974. */
static Point *clip_ring(Point *ring, Box box, int side) {
    Point *kept = NULL;
    for (size_t i = 0; i < arrlenu(ring); i++) {
        Point p = ring[i];
        Point next = ring[i + 1 < arrlenu(ring) ? i + 1 : 0];
        double here = inside_by(box, side, p);
        double there = inside_by(box, side, next);
        if (here >= 0) arrput(kept, p);
        if ((here >= 0) != (there >= 0)) arrput(kept, point_lerp(p, next, here / (here - there)));
    }
    arrfree(ring);
    return kept;
}

Point *flatten_ring(const Lens *lens, const Vec3 *ring, size_t count) {
    AUTO_ARRAY Vec3 *near = ring_in_hemisphere(ring, count, lens->front);
    Outline outline = {lens, NULL};
    arrsetcap(outline.points, arrlenu(near));
    for (size_t i = 0; i < arrlenu(near); i++)
        flatten_arc(lens, (Vec3){0, 0, 0}, near[i], near[(i + 1) % arrlenu(near)], add_point,
                    &outline);
    Box box = box_grown(lens->box, MARGIN);
    bool overflows = false;
    for (size_t i = 0; i < arrlenu(outline.points); i++)
        overflows |= !box_contains(box, outline.points[i]);
    for (int side = 0; overflows && side < 4; side++)
        outline.points = clip_ring(outline.points, box, side);
    return outline.points;
}

bool clip_segment(Box box, Point *from, Point *to) {
    for (int side = 0; side < 4; side++) {
        double here = inside_by(box, side, *from);
        double there = inside_by(box, side, *to);
        if (!(here >= 0) && !(there >= 0)) return false;
        if (here < 0) *from = point_lerp(*from, *to, here / (here - there));
        else if (there < 0) *to = point_lerp(*to, *from, there / (there - here));
    }
    return true;
}
