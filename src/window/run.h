/* The window, for the command line. */
#pragma once

#include "options.h"

/* Shows the window until it is closed. */
bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error);
