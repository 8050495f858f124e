/* The step of a lesson that is on show, and the buttons that go through it. */
#pragma once

#include "built_ins.h"
#include "controls.h"

/* With `fills`, its words may take the whole column. */
void lesson_card(const BuiltIns *built_ins, Ui *ui, Controller *controller, Box *column,
                 bool fills);
