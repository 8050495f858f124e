/* What the parts of the panel are made of. */
#pragma once

#include "core/controller/commands.h"
#include "core/controller/labels.h"
#include "window/ui/widgets.h"

/* In the order of Theme, up to a null. */
extern const char *const THEME_LABELS[], *const THEME_TIPS[];

Box panel_row(Ui *ui, Box *column, const char *label);
void panel_heading(Ui *ui, Box *column, const char *title);

/* Buttons whose action, tip and enabled state are those of the command with that name. */
void command_button(Ui *ui, Controller *controller, Box box, const char *name, const char *label,
                    ButtonKind kind);
void command_icon(Ui *ui, Controller *controller, Box box, const char *name, Icon icon,
                  ButtonKind kind);
