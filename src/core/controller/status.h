/* The words of the status line. */
#pragma once

#include "controller.h"

/* What is being dragged, or else what is under the pointer. That is nothing if a control has
 * `covered` the picture there. */
Hit status_hit(const Controller *controller, bool covered);

/* Adds to a text the place and its values; or off the sphere, some advice. */
void status_write(const Controller *controller, Hit hit, Text *text);

/* What the pointer can do there. `exact` is false while the fields are being refined. */
const char *status_hint(const Controller *controller, Hit hit, bool exact);
