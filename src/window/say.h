/* Shows a message in the window, from a printf format. The text is made printable, and keeps the
 * window's version of any advice (EITHER in io/report.h). */
#pragma once

#include "core/controller/controller.h"
#include "io/report.h"

void say(Controller *controller, NoteKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);
