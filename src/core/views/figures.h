/* The paper's figures. */
#ifndef VIEWS_FIGURES_H
#define VIEWS_FIGURES_H

#include "core/scene/scene.h"

enum { FIGURE_COUNT = 4 };

/* Sets up figure 1 to 4 on the scene's polygon. */
void scene_show_figure(Scene *scene, int number);

#endif
