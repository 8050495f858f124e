/* The step of a lesson that is on show, and the buttons that go through it. */
#pragma once

#include "controls.h"
#include "shelf.h"

/* With `fills`, its words may take the whole column. */
void tour_card(const Shelf *shelf, Ui *ui, Controller *controller, Box *column, bool fills);
