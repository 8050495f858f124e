/* A sweep takes a scene through a range: of the polygon's size, of the power p, or on the way to
 * another scene. It is what --over names, as "scale=1:0.01", "p=-1:3" or "to=FILE".
 *
 * - A size is a factor for scene_scale, and changes in equal ratios. The camera follows, so that
 *   the polygon keeps its place and its size on the screen.
 * - The power changes evenly.
 * - The way to another scene is the motion of a lesson's step (motion.h). */
#pragma once

#include "scene.h"

typedef enum { OVER_SCALE, OVER_POWER, OVER_SCENE } SweepKind;

typedef struct {
    SweepKind kind;
    double from, to;
    int steps;                   /* 2 or more, both ends included */
    bool holds_zoom, holds_look; /* the camera does not follow in that */
    bool is_exact;               /* otherwise a power is rounded, so that its name stays short */
    const char *path;            /* of "to=", within the text that was read; or null */
    const Scene *end;            /* of OVER_SCENE; the caller sets it */
} Sweep;

/* Sets the kind, and the range or the path. */
bool sweep_read(const char *text, Sweep *sweep, Text *reason);

/* Whether the scene can be taken through it. That does not look at the end scene. */
bool sweep_check(const Sweep *sweep, const Scene *start, Text *reason);

/* Makes two scenes the ends of one motion. The end keeps its places, its x and its camera, and
 * takes all else from the start. If only one has an x, it stays there. False if their numbers of
 * vertices differ. */
bool sweep_join(Scene *start, Scene *end, Text *reason);

/* The moving value at a step from 0: the factor, the power, or the share of the way. */
double sweep_value(const Sweep *sweep, int step);

/* The scene at that step, to clear. */
Scene sweep_scene(const Sweep *sweep, const Scene *start, int step);

/* Gives the scene's family that power, and one that it is compared with if that has the same
 * weights. In a list of families, those that have a power get it. */
void scene_set_power(Scene *scene, double power);

/* scene_scale, with the camera following. */
bool scene_scale_in_view(Scene *scene, const Scene *base, double factor);

/* The moving value in words, such as "p = 0.50". */
Word sweep_label(const Sweep *sweep, const Scene *start, int step);
