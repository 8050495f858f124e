/* The keyboard's place among the controls. Tab goes through them group by group, and within a
 * group in the order of reading. */
#pragma once

#include "ui.h"

/* Lists a control, and rings it if it has the focus. True if it has, and may take keys. */
bool focus_stop(Ui *ui, const char *name, Box box);

/* Whether it has, without listing it. */
bool focus_is_on(const Ui *ui, const char *name);

/* Gives it to a control, which must be listed in the next pass at the latest. */
void focus_give(Ui *ui, const char *name);

/* Takes it from the controls of that depth. */
void focus_drop(Ui *ui, Depth depth);

static inline void focus_next_group(Ui *ui) { ui->focus.group++; }

/* Enter or Space, for the control in focus. */
bool focus_take_press(Ui *ui);

/* −1 or 1 for the left or right arrow, for the control in focus; else 0. */
int focus_take_arrow(Ui *ui);

/* Enter, for a dialog's main button: unless it is meant for another that has the focus. */
bool focus_take_default(Ui *ui);

/* For ui_begin and ui_end. */
void focus_begin(Ui *ui);
void focus_end(Ui *ui);
