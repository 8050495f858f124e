/* The controls of presentation mode. */
#pragma once

#include "lesson_card.h"

/* The side holds a lesson's step, if there is one. */
void presenter_show(const BuiltIns *built_ins, Ui *ui, Controller *controller, Box figure,
                    Box side);
