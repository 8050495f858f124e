/* The window, for the command line. */
#ifndef WINDOW_RUN_H
#define WINDOW_RUN_H

#include "options.h"

/* Shows the window until it is closed. */
bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error);

#endif
