#ifndef TESTS_SCENES_H
#define TESTS_SCENES_H

#include "io/load.h"
#include "testing.h"

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scene, scene_clear)

Scene preset_scene(const char *name);
Shape *shape_of(const Vec3 *ring, size_t count);

/* A jagged outline with inlets at every scale, which `centre` sees all of. */
Shape *random_coast(Random *random, Vec3 centre, double radius, size_t count);

/* How many trials a property test makes: `usual`, times SPHBARY_TEST_EFFORT if that is set. */
int trials(int usual);

/* Fails the test if the text is refused. */
Scene scene_of_text(const char *text);

/* ψ of one vertex from the library's public call; NaN where there is none. */
double library_psi(const Shape *shape, Family family, int vertex, Vec3 x);

static inline Family family_number(int number) { return FAMILIES[number].family; }

#endif
