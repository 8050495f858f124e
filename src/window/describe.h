/* With SPHBARY_DESCRIBE=FILE, the window keeps a description of what it shows in that file, so that
 * tests can find a control by its text and know when the picture is at rest. */
#pragma once

#include "viewer.h"

void describe_frame(const Viewer *viewer, const char *path);
