/* Messages that may hold outside text, or advice for either audience. */
#pragma once

#include "core/controller/controller.h"
#include "io/report.h"

void say(Controller *controller, NoteKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);
