/* Every control, described once and as plain data.
 *
 * controls_describe lists the controls that suit the controller's state, as rows. The window lays
 * the rows out as widgets, and the page as HTML. A front end decides how a control looks, and never
 * which controls there are or what they do: each control carries an Action, and when the user works
 * it the front end hands that back to controls_use. Then it describes the controls anew.
 */
#pragma once

#include "core/controller/controller.h"

/* What using a control does. At most one of `setting`, `command` and `run` is set. */
typedef struct {
    const char *setting, *text; /* the setting gets the text, followed by anything typed */
    const char *command;
    void (*run)(Controller *controller, size_t index, const char *typed);
    size_t index;
    const char *field; /* the name of the field that it belongs to, if that keeps a refused text */
    const char *then_type_in; /* the name of a field that gets the keyboard afterwards, or null */
} Action;

typedef struct {
    const char *label, *tip;
    Action action;
} Choice;

typedef enum {
    CONTROL_BUTTON,
    CONTROL_CHECK,
    CONTROL_SEGMENTS, /* choices side by side */
    CONTROL_MENU,     /* choices that drop down; with no label it is a bare arrow */
    CONTROL_FIELD,
    CONTROL_SLIDER,
    CONTROL_TEXT, /* alone in its row it wraps; in a table it is a cell, and may have an action */
    CONTROL_LIST, /* lines that scroll, and are described only when they come into sight */
    CONTROL_KINDS
} ControlKind;

/* What a button or a text means to the reader. */
typedef enum {
    TONE_PLAIN,
    TONE_MAIN,  /* the button that most users want next */
    TONE_QUIET, /* a button that needs no frame */
    TONE_TAB,
    TONE_GROUP, /* the heading of a group, which opens and closes it */
    TONE_NOTE,  /* a remark in small type */
    TONE_STRONG,
    TONE_TITLE,
    TONE_PASSAGE,    /* a lesson's text */
    TONE_INVITATION, /* and what it asks the student to try */
    TONE_WARNING,
    TONE_FAULT,
    TONE_NEGATIVE, /* a value below zero */
    TONE_GOOD,
    TONE_SUCCESS,   /* a lesson's words for a task that is done */
    TONE_DEPARTURE, /* and for a scene that has left its step */
    TONE_COUNT
} Tone;

typedef enum {
    ICON_NONE,
    ICON_UNDO,
    ICON_REDO,
    ICON_UP,
    ICON_DOWN,
    ICON_LEFT,
    ICON_RIGHT,
    ICON_CLOSE,
    ICON_PLUS,
    ICON_MINUS,
    ICON_TICK,
    ICON_FOLDER
} Icon;

typedef struct Controls Controls;

/* Only `kind` and `name` are always set. */
typedef struct {
    ControlKind kind;
    const char *name; /* unique, and the same while its label changes; a screen reader may say it */
    const char *label, *tip;
    Icon icon; /* in place of a label */
    Tone tone;
    bool is_on; /* ticked, pressed or in view */
    bool is_disabled;
    bool is_compact; /* it takes the width that it needs, and no share of the row's spare width */
    Action action;

    /* Of segments and menus. In a list they are the headings of the columns. */
    Choice *choices; /* a growing array */
    int current;     /* choice or line; -1 for none */

    /* A field shows `label` at rest, or `hint` if that is empty, and `text` is what one edits. For
     * a text control, `text` is wording to keep room for, so that what is below it stays still. */
    const char *text, *hint;
    bool is_live;     /* each keystroke is used, and all of them are one step to undo */
    bool is_prose;    /* a live field whose text is dear, and so is kept on Esc */
    bool is_number;   /* and so is aligned to the right */
    bool is_verbatim; /* its label is a user's text, with no symbols in it */
    /* Of a field or a list; 0 is one for a field, and for a list all that fit. A text keeps room
     * for so many. */
    int lines;
    const char *accepted; /* what a field stands for, even while it shows a refused text */

    struct {
        double value, least, most, step;
    } slider;

    /* Of a cell. */
    int span; /* columns; 0 is one */
    struct {
        int series;       /* from 1, for its colour; 0 if there is no bar */
        double zero, end; /* as shares of the width */
    } bar;

    /* Of a list. Choosing a line runs the list's action, with the line as its index. */
    size_t line_count;
    void (*describe_line)(Controls *controls, size_t line);
} Control;

/* Where a row belongs. */
typedef enum {
    AREA_PANEL,
    AREA_FOOTER,    /* below the panel, and always in sight */
    AREA_MAKER,     /* beside the panel, while a lesson is made */
    AREA_PRESENTER, /* what a teacher switches while presenting */
    AREA_BANNER,    /* by the picture, while a polygon is drawn */
    AREA_DIALOG,    /* its first row is its title */
    AREA_EXPORT,    /* the choices of the Export dialog, beside its preview */
    AREA_COUNT
} Area;

/* Successive rows of one kind of table make a table. The first cell of each row names it. */
typedef enum { NO_TABLE, TABLE_OF_NUMBERS, TABLE_OF_VERDICTS, TABLE_OF_KEYS } TableKind;

typedef struct {
    Area area;
    const char *group; /* a rule is drawn where it changes */
    const char *label; /* or null */
    TableKind table;
    bool is_heading;   /* of a table, which starts there */
    Control *controls; /* a growing array. A row with none only keeps room. */
} ControlRow;

struct Controls {
    const Controller *controller;
    ControlRow *rows; /* a growing array */
    /* The rest is for describing them; see describing.h. */
    ControlRow *lines;
    Area area;
    const char *group;
    Choice *choices;
    stbds_string_arena strings;
};

Controls controls_describe(const Controller *controller);
void controls_clear(Controls *controls);

/* One line of a list. It lasts as long as the controls do. */
ControlRow controls_line(Controls *controls, const Control *list, size_t line);

/* The control with that name, or null. Of lists it looks only in that line, if there is one. */
const Control *controls_find(Controls *controls, const char *name, int line);

/* What the control does, or else that choice or line of it. The action of a control that is null or
 * disabled, or of a choice that it does not have, does nothing. */
Action control_action(const Control *control, int choice);

/* `typed` is a field's text or a slider's number, and otherwise null. */
void controls_use(Controller *controller, Action action, const char *typed);

/* After each input, in place of controller_record. It also gives up a refused text if something
 * else has changed what its field stands for, as dragging does with a vertex's longitude. */
void controls_follow(Controller *controller);
