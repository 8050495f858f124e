/* The links that visitors open and share. */
#pragma once

#include "core/controller/controller.h"

/* A link that is refused gets a message, and changes nothing. */
void link_open(Controller *controller, const char *text);

/* Writes the link to what is shown. False if that would be over a link's limits. */
bool link_write(const Controller *controller, Text *link);
