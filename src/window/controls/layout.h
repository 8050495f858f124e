/* Turns the core's description of the controls (core/controls/controls.h) into widgets. */
#pragma once

#include "core/controls/controls.h"
#include "window/ui/widgets.h"

/* What a list remembers from one pass to the next. */
typedef struct {
    Scroll scroll;
    int followed; /* the line that it last scrolled to */
    /* The field that was last typed in, and its place. */
    guint typing;
    size_t typed_line;
    int typed_column;
} ListState;

/* One pass over the controls. The one that is used leaves its action here, to be carried out once
 * all have been shown, so that the description stays true until then. */
typedef struct {
    Ui *ui;
    Controls controls;
    ListState *lists;    /* one for each area */
    double passage_size; /* of the lettering of a lesson's text */
    bool was_used;
    Action action;
    Text typed;
    const char *left_field; /* one in which typing has just ended, or null */
} Layout;

/* Some successive rows. */
typedef struct {
    const ControlRow *first, *end;
} Rows;

Rows rows_in(const Layout *layout, Area area);

/* With the space after each. A list that takes all that is left counts with its least height. */
double rows_height(const Layout *layout, Rows rows, double width);

/* Cuts them from the top of the column. */
void rows_show(Layout *layout, Rows rows, Box *column);

/* Shares a box out among the controls of one row. */
void controls_show(Layout *layout, const Control *controls, int count, Box box);

/* The rest is shared by the files of this folder. */

void layout_use(Layout *layout, Action action, const char *typed);
TextStyle style_of(const Layout *layout, Tone tone);

double list_height(const Control *list, double room);
void list_show(Layout *layout, const Control *list, ListState *state, Box box);

double table_row_height(const ControlRow *row);
void table_show(Layout *layout, Rows table, Box *column);
