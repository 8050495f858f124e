/* What the files of this folder describe their controls with, and the parts that each describes. */
#pragma once

#include "controls.h"
#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/draft.h"

/* Starts a row in the present area and group. The label may be null. */
void add_row(Controls *controls, const char *label);
void add_table_row(Controls *controls, TableKind table, bool is_heading);

/* Adds to the last row. It copies all texts, and takes the choices that were added before. */
void add_control(Controls *controls, Control control);
void add_choice(Controls *controls, const char *label, const char *tip, Action action);

void add_text(Controls *controls, Tone tone, const char *text);

/* A text in a row of its own. */
void add_paragraph(Controls *controls, Tone tone, const char *text);

/* These take the action, the tip and whether it is enabled from the command's entry. They add
 * nothing if this front end has no such command. */
void add_command(Controls *controls, const char *command, Control button);
void add_button(Controls *controls, const char *command, const char *label);
void add_icon(Controls *controls, const char *command, Icon icon, Tone tone);
void add_command_choice(Controls *controls, const char *command, const char *label);

/* The control that suits the setting's entry: a check, a menu or a field. `look` may ask for
 * segments instead, or give a label. */
void add_setting(Controls *controls, const char *setting, Control look);

/* A row with the setting's label and its control; or, while it has no effect, with what it needs.
 */
void add_setting_row(Controls *controls, const char *setting);

#define SEGMENTS ((Control){.kind = CONTROL_SEGMENTS})
#define BARE_ARROW ((Control){CONTROL_MENU, .label = "", .is_compact = true})
#define DEFAULT_LOOK ((Control){0})

/* Parameters of an action's function that has no use for them. */
#define NO_INDEX MAYBE_UNUSED size_t index
#define NO_TEXT MAYBE_UNUSED const char *typed

static inline Action set_to(const char *setting, const char *text) {
    return (Action){setting, .text = text};
}

/* The parts. Each adds whole rows, unless it says otherwise. */

/* family_controls.c. The first two add to the present row. */
void add_method(Controls *controls);
void add_weights(Controls *controls);
void add_power_slider(Controls *controls, const char *name);
void describe_family(Controls *controls, bool explains);
void describe_comparison(Controls *controls);

/* view_controls.c */
void describe_view(Controls *controls);
void describe_style(Controls *controls);

/* explanations.c: a line of words for each. */
void explain_method(Controls *controls);
void explain_difference(Controls *controls);
void explain_view(Controls *controls);

/* groups.c: the heading of a group. True if it is open, and its rows are to follow. */
bool add_group(Controls *controls, Group group);
void describe_groups(Controls *controls);

/* polygon_controls.c and point_controls.c */
void describe_polygon(Controls *controls);
void describe_point(Controls *controls);

/* An action. */
void select_vertex(Controller *controller, size_t index, const char *typed);

/* As many decimals as the angles of a polygon of that size need. */
int angle_decimals(const Shape *shape);

/* lesson_controls.c and maker_controls.c */
void add_lessons_menu(Controls *controls);
void describe_lesson_card(Controls *controls);
void describe_maker(Controls *controls);

/* dialogs.c */
void describe_dialog(Controls *controls);

/* export_controls.c */
void describe_export(Controls *controls);
