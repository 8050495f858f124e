/* The settings that reproduce the four figures of the paper, arXiv:2204.12923. */
#pragma once

#include "core/scene/scene.h"

enum { FIGURE_COUNT = 4 };

/* Sets up figure 1 to 4 on the scene's polygon. */
void scene_show_figure(Scene *scene, int number);
