/* The page's controls, in immediate mode. One pass over them describes each as JSON, for the script
 * to show as HTML (controls.ts), and tells the one that was worked what was done to it. */
#pragma once

#include "core/controller/controller.h"

typedef struct {
    Controller *controller;
    Text json;           /* a text: the items so far, in one flat list */
    const char *section; /* of the page, for the next rows */
    const char *worked;  /* the name of that control, or null */
    int choice;          /* what was chosen in it */
    const char *typed;   /* or typed */
} Form;

/* The words of a control's choices. */
typedef struct {
    int count;
    Word labels[2 * FAMILY_COUNT];
    const char *tips[2 * FAMILY_COUNT];
} Choices;

void choices_add(Choices *choices, const char *label, const char *tip);
Choices choices_of(const char *const *labels);

/* The controls that follow go side by side, after the label, which may be empty. */
void form_row(Form *form, const char *name, const char *label);

/* Ends the last row. The JSON is then a list's members. */
void form_end(Form *form);

/* A `look` is a class of page.css, or "". */
bool form_button(Form *form, const char *name, const char *label, const char *tip, const char *look,
                 bool enabled);
void form_command(Form *form, const char *command, const char *label, const char *look);
bool form_check(Form *form, const char *name, const char *label, const char *tip, bool on);

/* These return the choice that was made, or −1. Actions drop down from a button, and none is
 * current. */
int form_segments(Form *form, const char *name, const Choices *choices, int current);
int form_menu(Form *form, const char *name, const Choices *choices, int current);
int form_actions(Form *form, const char *label, const Choices *choices, const char *look);

/* These return what was typed, or null. A live field gives each change. */
const char *form_field(Form *form, const char *name, const char *text, const char *tip, bool live);
const char *form_slider(Form *form, const char *name, double value, double least, double most,
                        double step);

void form_text(Form *form, const char *look, const char *text);

/* A cell of a table's row. `bar` is from −1 to 1; a cell with a `name` is a button. */
typedef struct {
    const char *text, *look, *name;
    double bar;
    int span;
} TableCell;

/* A table takes the row. Its first line and its first column are headings. */
void form_table(Form *form, const char *name);
void form_line(Form *form);
bool form_cell(Form *form, TableCell cell);
