/* The Export dialog, apart from its files. Its settings change the scene itself. */
#pragma once

#include "controller.h"
#include "core/export/framing.h"

void exporting_begin(Controller *controller);

/* So that the next picture is not a film by oversight. */
static inline void exporting_forget_film(Controller *controller) {
    *controller->exporting.film.over = '\0';
}

/* Who turns to a video wants a film, and so gets the usual one until turning away again. */
void exporting_choose_format(Controller *controller, bool has_pixels, bool is_video);

Framing exporting_framing(const Controller *controller);

/* The scene to export. It borrows the controller's shapes. */
Scene exporting_scene(const Controller *controller);

/* Why a text in one of the dialog's fields was refused, or null. */
const char *exporting_problem(const Controller *controller);
