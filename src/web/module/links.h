/* The links that visitors open and share, and those from which the page reads its built-ins. */
#pragma once

#include "core/controller/controller.h"

/* For a link that the page was made with. `usual` lends its polygon if the link has none. */
Scene trusted_scene(const char *text, const Scene *usual);

/* A link that is refused gets a message, and changes nothing. */
void link_open(Controller *controller, const char *text);

/* Writes the link to what is shown. False if that would be over a link's limits. */
bool link_write(const Controller *controller, Text *link);
