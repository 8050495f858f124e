/* Reading the files of reference values. */
#pragma once

#include "support/testing.h"

#include <jansson.h>

enum { MOST = 40 };

static inline size_t read_numbers(const json_t *array, double *numbers) {
    for (size_t i = 0; i < json_array_size(array); i++)
        numbers[i] = json_number_value(json_array_get(array, i));
    return json_array_size(array);
}

static inline sphbary_polygon *polygon_of_case(const json_t *item) {
    const json_t *vertices = json_object_get(item, "vertices");
    Vec3 ring[MOST];
    for (size_t i = 0; i < json_array_size(vertices); i++)
        read_numbers(json_array_get(vertices, i), XYZ(&ring[i]));
    return polygon_of(ring, json_array_size(vertices));
}

static inline void assert_row(const json_t *list, const double *psi, double tolerance) {
    double expected[MOST] = {0};
    size_t n = read_numbers(list, expected);
    double largest = 1;
    for (size_t i = 0; i < n; i++) largest = fmax(largest, fabs(expected[i]));
    for (size_t i = 0; i < n; i++) assert_near(psi[i], expected[i], tolerance * largest);
}
