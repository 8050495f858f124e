/* A guided tour: steps that each set a scene and say something about it. */
#ifndef IO_TOUR_FILE_H
#define IO_TOUR_FILE_H

#include "report.h"
#include "core/scene/scene.h"

#define TOUR_FORMAT "sphbary-tour"

typedef struct {
    char *title, *text, *invitation;
    Scene scene;
} TourStep;

/* A GArray of TourStep, from a file, or for a null path the built-in tour. */
GArray *tour_load(const char *path, GError **error);
GArray *tour_from_bytes(const char *bytes, size_t size, GError **error);

#endif
