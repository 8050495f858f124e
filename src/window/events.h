/* SDL's events, as the interface's input. */
#pragma once

#include "viewer.h"

void viewer_handle(Viewer *viewer, const SDL_Event *event);

/* As if the user had left the text field. */
void viewer_confirm_typing(Viewer *viewer);
