/* The smallest spherical cap around a set of points. It tells whether an open hemisphere holds a
 * polygon, and gives a centre from which to project it. The mean of the vertices will not do: it
 * need not be the pole of such a hemisphere, even if one exists.
 *
 * This is the exchange method of Elzinga and Hearn, carried from the plane to the sphere. The
 * smallest cap is fixed by two or three points on its rim, its support.
 *
 * 1. Start with one point, and a cap of radius 0.
 * 2. Find the point that is farthest from the cap's centre. If the cap holds it, stop.
 * 3. Take the smallest cap around that point and the support. With at most four points, we can try
 *    every pair and triple that has the new point. The best is the new support. Go to 2.
 *
 * The cap grows in each round, so no support comes twice and the loop ends. If it grows to a
 * hemisphere, the at most four points of that round prove that no open hemisphere holds the set.
 *
 * J. Elzinga and D. W. Hearn, "Geometrical solutions for some minimax location problems",
 * Transportation Science 6(4), 1972. */
#include "polygon.h"

/* A cap that is nearer than this to a hemisphere, in radians, may differ from one only by
 * rounding. */
#define HEMISPHERE_MARGIN 1e-13

/* Each exchange widens the cap, and a handful are enough in practice. */
enum { MAX_EXCHANGES = 1000 };

/* The centre of the cap whose rim passes through three points. It is not of unit length. */
static Vec3 circumcentre(Vec3 a, Vec3 b, Vec3 c) {
    Vec3 ab = vec3_sub(b, a);
    Vec3 ac = vec3_sub(c, a);
    Vec3 normal = vec3_cross(ab, ac);
    if (vec3_length(ab) + vec3_length(ac) > 1e-3)
        return vec3_scale(normal, copysign(1, arc_side(a, b, c)));
    /* A tiny triangle's normal tilts with the rounding of its corners; its planar centre does not.
     */
    Vec3 mixed = vec3_sub(vec3_scale(ac, vec3_dot(ab, ab)), vec3_scale(ab, vec3_dot(ac, ac)));
    return vec3_add_scaled(a, vec3_cross(mixed, normal), 0.5 / vec3_dot(normal, normal));
}

/* The size of the cap around `centre` that holds the listed points. Here a sphbary_fault is just a
 * list of up to four indices. */
static double covering_chord(const Vec3 *points, const sphbary_fault *set, Vec3 centre) {
    double chord = 0;
    for (size_t i = 0; i < set->count; i++)
        chord = fmax(chord, vec3_distance(points[set->index[i]], centre));
    return chord;
}

/* Step 3. `all` becomes the old support together with the newcomer. */
static Cap widen(const Vec3 *points, sphbary_fault *support, size_t newcomer, sphbary_fault *all) {
    sphbary_fault old = *support;
    *all = old;
    fault_add(all, newcomer);
    Cap best = {points[newcomer], INFINITY};
    for (size_t i = 0; i < old.count; i++) {
        for (size_t j = i; j < old.count; j++) {
            Vec3 a = points[newcomer];
            Vec3 b = points[old.index[i]];
            Vec3 centre = i == j ? vec3_add(a, b) : circumcentre(a, b, points[old.index[j]]);
            /* Between opposite points it is zero, or so short that its square underflows. */
            if (!vec3_normalize(&centre)) continue;
            double chord = covering_chord(points, all, centre);
            if (chord >= best.chord) continue;
            best = (Cap){centre, chord};
            *support = (sphbary_fault){1, {newcomer}};
            fault_add(support, old.index[i]);
            if (i != j) fault_add(support, old.index[j]);
        }
    }
    return best;
}

static size_t farthest_from(const Vec3 *points, size_t count, Vec3 centre) {
    size_t farthest = 0;
    double most = 0;
    for (size_t i = 0; i < count; i++) {
        Vec3 offset = vec3_sub(points[i], centre);
        double squared = vec3_dot(offset, offset);
        if (squared > most) {
            most = squared;
            farthest = i;
        }
    }
    return farthest;
}

static bool fits_hemisphere(Cap cap) { return 1 - cap.chord * cap.chord / 2 > HEMISPHERE_MARGIN; }

bool sphbary_find_cap(const Vec3 *points, size_t count, Cap *cap, sphbary_fault *fault) {
    sphbary_fault support = {1, {0}};
    sphbary_fault witnesses = support;
    *cap = (Cap){points[0], 0};
    for (int exchange = 0; fits_hemisphere(*cap); exchange++) {
        size_t farthest = farthest_from(points, count, cap->centre);
        double chord = vec3_distance(points[farthest], cap->centre);
        if (chord <= cap->chord + ROUNDING_DISTANCE || exchange == MAX_EXCHANGES) {
            cap->chord = chord;
            break;
        }
        *cap = widen(points, &support, farthest, &witnesses);
    }
    if (!fits_hemisphere(*cap)) *fault = witnesses;
    return fits_hemisphere(*cap);
}
