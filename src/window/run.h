/* The window's main loop. It is all of the window that the command line sees. */
#pragma once

#include "options.h"

/* Shows the window until it is closed. */
bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error);
