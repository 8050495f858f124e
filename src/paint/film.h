/* Making a film, in the three steps of core/draw/steadiness.h. The frames are worked on by a thread
 * for each core. They are taken from those in order, and only a few are under way at a time, so
 * memory does not grow with their number. */
#pragma once

#include "export.h"

/* Refuses a film that the file cannot hold or the scene cannot make, and a video that is no film.
 * It reads no file. */
bool film_check(const Scene *scene, const char *path, ExportOptions options, GError **error);

/* For a sweep "to=FILE": loads the file into `end`, and makes that and the start the ends of the
 * motion. `output` is a file that is to be written, or null. */
bool sweep_load_end(Sweep *sweep, Scene *start, Scene *end, const char *output, GPtrArray *notices,
                    GError **error);

/* export_scene, but a film if the options ask for one. */
bool export_still_or_film(const Scene *scene, const char *path, ExportOptions options,
                          GPtrArray *notices, GError **error);
