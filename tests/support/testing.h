/* What every test needs: cmocka, a tolerance check, and seeded random shapes. */
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "coords/sphbary.h"
#include "coords/vec3.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Fails on NaN, on either side. */
#define assert_near(actual, expected, tolerance)                                                   \
    check_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
void check_near(double actual, double expected, double tolerance, const char *name,
                const char *file, int line);

#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)
void check_contains(const char *text, const char *part, const char *file, int line);

typedef struct {
    uint64_t state;
} Random;

double random_between(Random *random, double low, double high);
Vec3 random_direction(Random *random);

Vec3 at_lonlat(double lon, double lat);

/* The point at this distance from `centre`, in this direction. */
Vec3 at_polar(Vec3 centre, double distance, double bearing);

/* An anticlockwise ring that `centre` sees all of, within `radius` of it. */
void random_ring(Random *random, Vec3 centre, double radius, bool convex, Vec3 *ring, size_t count);

/* A point inside such a ring. */
Vec3 random_inner_point(Random *random, Vec3 centre, const Vec3 *ring, size_t count);

/* Fails the test if the ring is refused. */
sphbary_polygon *polygon_of(const Vec3 *ring, size_t count);

#endif
