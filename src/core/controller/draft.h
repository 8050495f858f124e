/* Drawing a new polygon. The scene stays as it is until the front end opens the result. */
#pragma once

#include "controller.h"

#define DRAFT_NAME "new polygon"

void draft_start(Controller *controller);

/* Cancels it, as the user does. Until the scene changes, it can be brought back. */
void draft_give_up(Controller *controller);
void draft_bring_back(Controller *controller);

/* For whatever would end a draft, or would act on the old polygon that it hides. True, with a
 * message, if the user has placed a vertex and must first finish or cancel. */
bool draft_is_in_the_way(Controller *controller);

/* Removes the last vertex. */
void draft_take_back(Controller *controller);

/* Places a vertex under the pointer. On the first one, or twice on the last, it closes. */
void draft_click(Controller *controller, int clicks);

/* Moves the pointer, for the keyboard. From off the sphere it starts in the middle. */
void draft_aim(Controller *controller, Point by);

/* Whether the pointer is on the first vertex, with enough of them placed. */
bool draft_would_close(const Controller *controller);

/* Makes REQUEST_OPEN_DRAFT, or says why the vertices are no polygon. */
void draft_close(Controller *controller);

/* Draws the draft on the bare sphere, in place of the picture's fields and overlay. */
void draft_draw(Canvas *canvas, const Controller *controller);
