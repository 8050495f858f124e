/* The lists of a grid. Each takes the place of the control for a single choice, in the same row. */
#pragma once

#include "controls.h"

/* Makes a grid of the families shown, and gives its field the keyboard. */
void start_family_list(Ui *ui, Controller *controller);

void panel_family_list(Ui *ui, Controller *controller, Box row);
void panel_vertex_list(Ui *ui, Controller *controller, Box row);

/* The arrow that makes, changes and ends a grid of vertices. */
void panel_vertex_menu(Ui *ui, Controller *controller, Box box);
