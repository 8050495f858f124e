/* The words of a lesson's step, and the buttons to the others. */
#ifndef PANEL_TOUR_CARD_H
#define PANEL_TOUR_CARD_H

#include "controls.h"

void tour_card(Ui *ui, Controller *controller, Box *column, bool fills);

#endif
