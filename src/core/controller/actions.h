/* Changes that take an argument, which a menu, a click or a file supplies. */
#pragma once

#include "controller.h"
#include "core/scene/settings.h"

void controller_fit(Controller *controller);
void controller_set_family(Controller *controller, Family family);

/* Says why not, if the method does not have the present weights. */
void controller_set_method(Controller *controller, sphbary_method method);
void controller_set_weights(Controller *controller, sphbary_weights weights);

/* A formula that cannot be read gets a message, and the last good one stays. */
void controller_set_function(Controller *controller, const char *text);

void controller_set_view(Controller *controller, const View *view, bool arrows);
void controller_add_vertex(Controller *controller, size_t edge, Vec3 at);
void controller_show_figure(Controller *controller, int number);

/* Shows the worst point of a claim. */
void controller_go_to(Controller *controller, const Finding *finding);

/* Replaces the user's scene, ending any drag or lesson. */
void controller_open(Controller *controller, const Scene *scene);

/* The preset's polygon and camera, with the scene's own settings. */
void scene_take_preset(Scene *scene, const Scene *preset);

/* For a polygon that was just opened. True if it had to take the first family's weights. */
bool scene_adapt_to_polygon(Scene *scene);

/* Null ends the comparison. */
void scene_compare_with(Scene *scene, const Family *other);

void scene_set_style(Scene *scene, Style style);

/* Titles and names alike, whatever their own switches said. */
void scene_set_labels(Scene *scene, bool shown);

/* One setting, spelt as for its option. What it refuses gets a message, and changes nothing. */
void controller_set(Controller *controller, const Setting *setting, const char *text);
