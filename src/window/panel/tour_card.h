/* The words of a lesson's step, and the buttons to the others. */
#pragma once

#include "controls.h"

void tour_card(Ui *ui, Controller *controller, Box *column, bool fills);
