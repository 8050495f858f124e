/* Changes to the scene that take an argument, which a control, a click, a key or a file supplies.
 * One that is refused shows a message, and changes nothing. */
#pragma once

#include "controller.h"
#include "core/scene/settings.h"

/* Changes the setting with that name, and all that follows from it. The text is spelt as for the
 * setting's option. False if it is refused. */
bool controller_set(Controller *controller, const char *setting, const char *text);

/* From 0, or SHOW_SUM. Unlike the setting "vertex", this leaves a grid of vertices as it is.
 * In a step that speaks of one coordinate, that stays on show. */
void controller_select_vertex(Controller *controller, int vertex);

typedef enum { AXIS_LONGITUDE, AXIS_LATITUDE } PlaceAxis;

/* These take a number as a user typed it, in any notation of number.h. */
void controller_type_angle(Controller *controller, size_t vertex, PlaceAxis axis, const char *text);
void controller_type_value(Controller *controller, size_t vertex, const char *text);
void controller_type_probe(Controller *controller, PlaceAxis axis, const char *text);

/* It selects the new vertex. */
void controller_add_vertex(Controller *controller, size_t edge, Vec3 at);

/* With the user's own polygon, so it leaves a lesson that is being taken. */
void controller_show_figure(Controller *controller, int number);

/* Shows the worst point of a claim. */
void controller_go_to(Controller *controller, const Finding *finding);

/* Replaces the scene on show, which may be a lesson's. */
void controller_take_scene(Controller *controller, const Scene *scene);

/* Replaces the user's scene, ending any drag or lesson. */
void controller_open(Controller *controller, const Scene *scene);

/* After saving: a polygon that began as a preset or a draft takes this name, which is that of its
 * file. */
void controller_offer_name(Controller *controller, const char *name);

/* For a polygon that was just opened: selects its first vertex, and chooses the automatic defaults.
 * If the scene's weights do not apply to it, it changes to mean value, and returns a notice of
 * that; otherwise an empty word. */
Word scene_adapt_to_polygon(Scene *scene);

/* moves.c: moving things by steps, as keys, buttons and the wheel do. `by` is on the screen. */
void move_sphere(Controller *controller, Point by);
void move_vertex(Controller *controller, Point by);
void move_probe(Controller *controller, Point by);
void move_polygon(Controller *controller, Point by);

/* Puts x there, or on the nearest point of the polygon. */
void place_probe_inside(Controller *controller, Vec3 x);

/* Each step is a factor of 1.25. As many steps back give the very same polygon. */
void scale_polygon(Controller *controller, double steps);

/* Makes the present scene the base of the controller's Transform. */
void controller_begin_transform(Controller *controller);
