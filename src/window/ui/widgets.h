/* The widgets: buttons, tabs, segments, menus, check boxes, sliders and dialogs. Each is called in
 * every pass, and returns what the user did to it; see ui.h. Text fields are in editor.h. */
#pragma once

#include "scroll.h"

typedef enum { BUTTON_PLAIN, BUTTON_MAIN, BUTTON_QUIET, BUTTON_CHOSEN, BUTTON_DISABLED } ButtonKind;

bool ui_button(Ui *ui, Box box, const char *label, ButtonKind kind, const char *tip);
bool ui_icon_button(Ui *ui, Box box, Icon icon, ButtonKind kind, const char *tip);

/* A button that shows a tab. The one in view is BUTTON_CHOSEN. */
bool ui_tab(Ui *ui, Box box, const char *label, ButtonKind kind, const char *tip);

/* The heading of a group, with an arrow that shows whether it is open. */
bool ui_group(Ui *ui, Box box, const char *label, bool is_open, const char *tip);

static inline ButtonKind enabled_if(bool enabled, ButtonKind kind) {
    return enabled ? kind : BUTTON_DISABLED;
}

/* A button whose items drop down. `name` tells it from others, and `label` is what the button
 * says. */
typedef struct {
    const char *name, *label;
    const char *const *items, *const *notes; /* a note stands beside its item */
    int current;
    ButtonKind kind;
    bool is_verbatim; /* the label is a user's text */
} Menu;

/* These return the choice that was just made, or -1. Lists end in null, and tips and notes may be
 * null. */
int ui_segments(Ui *ui, Box box, const char *const *labels, const char *const *tips, int current);
int ui_menu(Ui *ui, Box box, Menu menu);

/* Cuts the label from the left of the row. */
void ui_row_label(Ui *ui, Box *row, const char *label);

/* A line across the middle of the box. */
void ui_rule(Ui *ui, Box box);

bool ui_check(Ui *ui, Box box, const char *label, bool *value, const char *tip);

/* True on each change, to a whole number of steps from `low`. A whole drag is one step to undo. */
bool ui_slider(Ui *ui, Box box, const char *name, double *value, double low, double high,
               double step, const char *tip);

/* What is being done and how much of it, over a bar that is filled to this share. */
void ui_progress(Ui *ui, Box box, const char *text, const char *amount, double share);

/* A modal card in the middle of the screen. Returns its inside; `closed` is set by × or Esc. */
Box ui_dialog(Ui *ui, const char *title, double width, double height, bool *closed);
