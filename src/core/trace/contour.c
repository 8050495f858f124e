#include "contour.h"

/* About the distance between neighbouring unit vectors in double precision. */
#define FINEST 3e-16

enum { MOST_STEPS = 60, MOST_HALVINGS = 8 };

/* With more vertices than the first, values are costly. A chord that is no longer than the second,
 * in tolerances, is then taken to be straight. */
enum { COSTLY_VERTICES = 100, STRAIGHT_TOLERANCES = 60 };

typedef struct {
    Vec3 at;
    double excess; /* over the level */
} LevelSample;

static LevelSample sample_at(const Sampler *sampler, double level, Vec3 x) {
    return (LevelSample){x, sampler_at(sampler, x) - level};
}

/* Finds the level between two points on either side of it, to within `precision`. This is the
 * Illinois method: regula falsi, in which an end that stays has its value halved, so that both ends
 * close in. M. Dowell and P. Jarratt, "A modified regula falsi method for computing the root of an
 * equation", BIT 11, 1971. */
static Vec3 solve(const Sampler *sampler, double level, LevelSample a, LevelSample b,
                  double precision) {
    if (isnan(a.excess) || isnan(b.excess)) return isnan(a.excess) ? a.at : b.at;
    double enough = 1e-9 * fmin(1, fabs(a.excess - b.excess));
    LevelSample best = fabs(a.excess) < fabs(b.excess) ? a : b;
    double bound = 1e3 * fabs(a.excess - b.excess); /* beyond it, the sign changes at a pole */
    Vec3 from = a.at;
    Vec3 to = b.at;
    double a_share = 0;
    double b_share = 1;
    for (int step = 0; step < MOST_STEPS && fabs(best.excess) > enough &&
                       fabs(best.excess) < bound && vec3_distance(a.at, b.at) > precision;
         step++) {
        /* Every fourth step halves, which bounds the work beside a pole. */
        double share = a_share + (b_share - a_share) *
                                     (step % 4 == 3 ? 0.5 : a.excess / (a.excess - b.excess));
        best = sample_at(sampler, level, arc_point(from, to, share));
        if ((best.excess < 0) != (b.excess < 0)) {
            a = b;
            a_share = b_share;
        } else {
            a.excess /= 2;
        }
        b = best;
        b_share = share;
    }
    return best.at;
}

static bool straddle(LevelSample a, LevelSample b) { return a.excess * b.excess <= 0; }

/* `inner` has a value and `outer`, beyond the outline, has none. The level may lie between them,
 * however close to the outline. This bisects until the two are on either side of the level, and is
 * false if they never are. */
static bool bracket_before_outline(const Sampler *sampler, double level, LevelSample *inner,
                                   LevelSample *outer) {
    while (vec3_distance(inner->at, outer->at) > 2 * FINEST) {
        LevelSample middle = sample_at(sampler, level, arc_point(inner->at, outer->at, 0.5));
        *(isnan(middle.excess) || straddle(*inner, middle) ? outer : inner) = middle;
        if (!isnan(outer->excess)) return true;
    }
    return false;
}

static LevelSample sample_aside(const Sampler *sampler, double level, Vec3 from, Vec3 way,
                                double offset) {
    return sample_at(sampler, level, vec3_unit(vec3_add_scaled(from, way, offset)));
}

bool contour_midpoint(const Sampler *sampler, double level, Vec3 from, Vec3 to, double tolerance,
                      Vec3 *middle) {
    double length = vec3_distance(from, to);
    Vec3 left = arc_normal(from, to);
    if (length <= 2 * tolerance || !vec3_normalize(&left)) return false;
    Vec3 centre = arc_point(from, to, 0.5);
    LevelSample start = sample_at(sampler, level, centre);
    double first = tolerance > 0 ? tolerance : length / 64;
    /* Around a reflex vertex the arc may leave the polygon. */
    bool left_polygon = isnan(start.excess);
    for (int halvings = 4; halvings > 0; halvings--)
        for (int side = -1; side <= 1 && isnan(start.excess); side += 2)
            start = sample_aside(sampler, level, centre, left, ldexp(side * length, -halvings));
    /* Higher values lie to the left. Step towards the level, three times as far each time, until it
     * is passed. */
    double direction = start.excess < 0 ? 1 : -1;
    for (int step = 0; !isnan(start.excess) && first * pow(3, step) <= length; step++) {
        LevelSample end =
            sample_aside(sampler, level, start.at, left, direction * first * pow(3, step));
        bool near_enough = step == 0 && tolerance > 0 && !left_polygon;
        if (isnan(end.excess) &&
            (near_enough || !bracket_before_outline(sampler, level, &start, &end)))
            break;
        if (!straddle(start, end)) continue;
        if (near_enough) return false;
        *middle = solve(sampler, level, start, end, FINEST);
        return true;
    }
    return false;
}

typedef struct {
    const RefinedMesh *refined;
    const Mesh *mesh;
    double level;
    bool *seen; /* by half-edge */
    Contour contour;
    int halvings;
} Tracer;

static bool starts_high(const Tracer *tracer, int edge) {
    return mesh_origin(tracer->mesh, edge)->value >= tracer->level;
}
static bool descends(const Tracer *tracer, int edge) {
    return starts_high(tracer, edge) && !starts_high(tracer, edge_after(edge));
}

static Vec3 crossing(const Tracer *tracer, int edge) {
    const MeshNode *from = mesh_origin(tracer->mesh, edge);
    const MeshNode *to = mesh_origin(tracer->mesh, edge_after(edge));
    LevelSample a = {from->at, from->value - tracer->level};
    LevelSample b = {to->at, to->value - tracer->level};
    const TraceDetail *detail = &tracer->refined->detail;
    double share = a.excess / (a.excess - b.excess);
    /* On a short edge of a long coast, a straight line is as good and far cheaper. */
    bool costly = tracer->refined->sampler->shape->count > COSTLY_VERTICES && !detail->exact;
    if (costly && vec3_distance(a.at, b.at) * fmin(share, 1 - share) <
                      0.5 * STRAIGHT_TOLERANCES * detail->tolerance)
        return arc_point(a.at, b.at, share);
    return solve(tracer->refined->sampler, tracer->level, a, b,
                 detail->exact ? FINEST : fmax(FINEST, detail->tolerance));
}

/* Step 3: continues the line to a point, with points in between where the contour bends. */
static void extend(const Tracer *tracer, Curve *line, Vec3 to, int depth) {
    const TraceDetail *detail = &tracer->refined->detail;
    Vec3 from = arrlast(*line);
    Vec3 middle;
    double tolerance =
        detail->exact ? fmin(detail->tolerance, 2e-4 * refined_mesh_scale(tracer->refined, from))
                      : detail->tolerance;
    bool worthwhile = tracer->refined->sampler->shape->count <= COSTLY_VERTICES ||
                      vec3_distance(from, to) > STRAIGHT_TOLERANCES * tolerance;
    if (depth > 0 && worthwhile &&
        vec3_distance(from, detail->centre) < detail->reach + 2 * vec3_distance(from, to) &&
        contour_midpoint(tracer->refined->sampler, tracer->level, from, to, tolerance, &middle)) {
        extend(tracer, line, middle, depth - 1);
        extend(tracer, line, to, depth - 1);
    } else if (!vec3_equal(from, to)) {
        arrput(*line, to);
    }
}

/* Follows the level from a descending edge. Returns the boundary edge where it leaves the mesh, or
 * NO_TWIN if it closes. */
static int follow_level(Tracer *tracer, int start, Curve *ring) {
    Curve *line = curves_add(&tracer->contour.lines);
    Vec3 first = crossing(tracer, start);
    arrput(*line, first);
    int exit = NO_TWIN;
    int edge = start;
    do {
        tracer->seen[edge] = true;
        exit = starts_high(tracer, edge_before(edge)) ? edge_after(edge) : edge_before(edge);
        edge = mesh_edge(tracer->mesh, exit)->twin;
        extend(tracer, line, edge == start ? first : crossing(tracer, exit), tracer->halvings);
    } while (edge != NO_TWIN && edge != start);
    for (size_t i = 0; i < arrlenu(*line); i++) arrput(*ring, (*line)[i]);
    if (arrlenu(*line) < 2) {
        arrfree(*line);
        (void)arrpop(tracer->contour.lines);
    }
    return edge == start ? NO_TWIN : exit;
}

/* A ring runs along the boundary while that is high, and along the level elsewhere. */
static void trace_from_boundary(Tracer *tracer, int edge) {
    Curve *ring = curves_add(&tracer->contour.rings);
    while (!tracer->seen[edge]) {
        const MeshNode *node = mesh_origin(tracer->mesh, edge);
        if (node->corner) arrput(*ring, node->at);
        tracer->seen[edge] = true;
        if (descends(tracer, edge)) edge = follow_level(tracer, edge, ring);
        edge = mesh_along_boundary(tracer->mesh, edge);
    }
}

Contour contour_trace(const RefinedMesh *refined, double level) {
    const Mesh *mesh = &refined->mesh;
    AUTO_FREE bool *seen = NEW(bool, mesh_edge_count(mesh));
    Tracer tracer = {refined, mesh, level, seen, {NULL, NULL}, MOST_HALVINGS};
    /* With many vertices and poles the picture is noise, which is not worth smoothing. */
    if (refined->sampler->shape->count > COSTLY_VERTICES / 4 && refined->has_poles)
        tracer.halvings = 0;
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++)
        seen[edge] = mesh_triangle(mesh, edge / 3)->dropped;
    /* First the contours that reach the boundary, and then the closed ones that are left. */
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++)
        if (!seen[edge] && mesh_edge(mesh, edge)->twin == NO_TWIN && starts_high(&tracer, edge))
            trace_from_boundary(&tracer, edge);
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++)
        if (!seen[edge] && descends(&tracer, edge))
            follow_level(&tracer, edge, curves_add(&tracer.contour.rings));
    return tracer.contour;
}

void contour_clear(Contour *contour) {
    curves_clear(&contour->lines);
    curves_clear(&contour->rings);
}
