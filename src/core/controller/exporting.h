/* The Export dialog, apart from its files. Its settings change the scene itself. */
#pragma once

#include "controller.h"
#include "core/export/framing.h"

void exporting_begin(Controller *controller);

Framing exporting_framing(const Controller *controller);

/* The scene to export. It borrows the controller's shapes. */
Scene exporting_scene(const Controller *controller);

/* Why a text in one of the dialog's fields was refused, or null. */
const char *exporting_problem(const Controller *controller);
