/* The links that visitors open and share. */
#pragma once

#include "core/controller/controller.h"

/* A link that is refused gets a message, and changes nothing. */
bool link_open(Controller *controller, const char *text);

/* Writes the link to what is shown. Returns null; or else why no link can hold that, and then it
 * writes one that says so to whoever opens it. */
const char *link_write(const Controller *controller, Text *link);

/* Whether that link would bring back all of the user's work, and not only what is shown. */
bool link_holds_all(const Controller *controller);

/* The keys for what is not in a scene: presenting, and a polygon that is being drawn. */
void link_append_mode(const Controller *controller, Text *link);
void link_open_mode(Controller *controller, const char *text);
