/* Moving things by steps, as keys, buttons and the wheel do. Lengths are on the screen. */
#pragma once

#include "controller.h"

void move_sphere(Controller *controller, Point by);
void move_vertex(Controller *controller, Point by);
void move_probe(Controller *controller, Point by);
void move_polygon(Controller *controller, Point by);

/* Puts x there, or on the nearest point of the polygon. */
void place_probe_inside(Scene *scene, Vec3 x);

/* Each step is a factor of 1.25. As many steps back give the very same polygon. */
void scale_polygon(Controller *controller, double steps);

/* Makes the present scene the base of the next changes to the whole polygon. */
void transform_restart(Controller *controller);
