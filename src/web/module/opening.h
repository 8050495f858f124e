/* Opens what a visitor chose, dropped or pasted: a scene, a lesson or a plain list of vertices. */
#pragma once

#include "core/controller/controller.h"

/* `name` is the file's. If it is refused, a message says why, and nothing changes. */
void open_text(Controller *controller, const char *text, const char *name);
