/* Making and changing a grid. What would not do, such as too many panes, gets a message, and the
 * scene stays as it is. */
#pragma once

#include "controller.h"

/* The lists are spelt as for --families and --vertex. An empty one ends that grid. */
void controller_list_families(Controller *controller, const char *list);
void controller_list_vertices(Controller *controller, const char *list);

/* These add to a text what is shown now, in that spelling. */
void families_shown_write(const Scene *scene, Text *list);
void vertices_shown_write(const Scene *scene, Text *list);

bool shows_family(const Scene *scene, Family family);
bool shows_vertex(const Scene *scene, int vertex);

/* These add it to those shown, or take it away unless it is the last. */
void controller_toggle_family(Controller *controller, Family family);
void controller_toggle_vertex(Controller *controller, int vertex);

/* "NC-MV", "NC-MV and CC-MV" or "6 families". */
void families_shown_name(const Scene *scene, Text *text);
