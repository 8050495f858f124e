/* All that a reload must bring back, as JSON: the user's own scene with its steps to undo, any
 * lesson and its step, and the state of the panel. The script keeps it in the browser's storage. It
 * is read only by the page that wrote it. */
#pragma once

#include "core/controller/controller.h"

void session_write(const Controller *controller, Text *json);

/* False, with no change, if it is damaged. */
bool session_read(Controller *controller, const char *json);
