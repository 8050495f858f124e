#include "testing.h"

#include <string.h>

void check_near(double actual, double expected, double tolerance, const char *name,
                const char *file, int line) {
    if (fabs(actual - expected) <= tolerance) return;
    print_error("%s is %.17g, not within %g of %.17g\n", name, actual, tolerance, expected);
    _fail(file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (text && strstr(text, part)) return;
    print_error("\"%s\" is not in \"%.800s\"\n", part, text ? text : "(null)");
    _fail(file, line);
}

double random_between(Random *random, double low, double high) {
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(random->state >> 11) * 0x1p-53;
}

Vec3 random_direction(Random *random) {
    double lat = asin(random_between(random, -1, 1)) / DEGREE;
    return at_lonlat(random_between(random, -180, 180), lat);
}

Vec3 at_lonlat(double lon, double lat) {
    lon *= DEGREE;
    lat *= DEGREE;
    return (Vec3){cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat)};
}

Vec3 at_polar(Vec3 centre, double distance, double bearing) {
    Tangents axes = tangents_at(centre);
    Vec3 way = vec3_add_scaled(vec3_scale(axes.u, cos(bearing)), axes.v, sin(bearing));
    return vec3_unit(vec3_add_scaled(vec3_scale(centre, cos(distance)), way, sin(distance)));
}

void random_ring(Random *random, Vec3 centre, double radius, bool convex, Vec3 *ring,
                 size_t count) {
    double squash = random_between(random, 0.4, 1);
    for (size_t i = 0; i < count; i++) {
        double angle = 2 * PI * ((double)i + random_between(random, 0, 0.45)) / (double)count;
        /* An ellipse in the tangent plane is convex on the sphere too. */
        double u = tan(radius) * cos(angle);
        double v = tan(radius) * sin(angle) * squash;
        double shrink = convex ? 1 : random_between(random, 0.3, 1);
        ring[i] = at_polar(centre, atan(hypot(u, v)) * shrink, atan2(v, u));
    }
}

Vec3 random_inner_point(Random *random, Vec3 centre, const Vec3 *ring, size_t count) {
    size_t edge = (size_t)random_between(random, 0, (double)count);
    Vec3 rim = arc_point(ring[edge], ring[(edge + 1) % count], random_between(random, 0, 1));
    return arc_point(centre, rim, random_between(random, 0, 0.98));
}

sphbary_polygon *polygon_of(const Vec3 *ring, size_t count) {
    sphbary_polygon *polygon = NULL;
    assert_int_equal(sphbary_polygon_create(XYZ(ring), count, &polygon, NULL), SPHBARY_OK);
    return polygon;
}
