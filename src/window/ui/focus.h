/* The keyboard focus: which control takes Enter, Space and the arrows.
 *
 * In each pass, every control that can have the focus lists itself as a TabStop. If no widget has
 * taken a Tab by the end, the stops of the topmost depth are sorted: by group, then by row, then
 * from left to right. The focus moves to the next one. So the order of Tab follows the screen,
 * whatever the order of the calls.
 *
 * The focus is remembered by the control's id. If no stop has that id any more, it passes to one in
 * the same place, or else is dropped. A click drops it too, unless it is in the field being typed
 * in. */
#pragma once

#include "ui.h"

/* Lists a control, and rings it if it has the focus. True if it has, and may take keys. */
bool focus_stop(Ui *ui, const char *name, Box box);

/* Whether the control with that name has the focus, without listing it. */
bool focus_is_on(const Ui *ui, const char *name);

/* Gives it to a control, which must be listed in the next pass at the latest. */
void focus_give(Ui *ui, const char *name);

/* Takes it from the controls of that depth. */
void focus_drop(Ui *ui, Depth depth);

/* Tab visits all controls listed before this call, and only then those after it. */
static inline void focus_next_group(Ui *ui) { ui->focus.group++; }

/* Enter or Space, for the control in focus. */
bool focus_take_press(Ui *ui);

/* −1 or 1 for the left or right arrow, for the control in focus; else 0. */
int focus_take_arrow(Ui *ui);

/* Takes Enter for a dialog's main button, unless a control other than a text field has the
 * focus. */
bool focus_take_default(Ui *ui);

/* For ui_begin and ui_end. */
void focus_begin(Ui *ui);
void focus_end(Ui *ui);
