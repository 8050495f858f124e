/* The base of a small immediate-mode interface, as in C. Muratori's "Immediate-Mode Graphical User
 * Interfaces" (2005). There are no widget objects. A widget is a function, which adds its look to
 * the draw list, looks at the input, and returns what the user did to it.
 *
 * One "pass" calls every widget once, between ui_begin and ui_end, with at most one event. The
 * first widget that wants the event takes it, and the later ones find none. What is left at the end
 * goes to the picture.
 *
 * Little is kept between passes: which widget is pressed, has its menu open, is typed in or has the
 * focus. A widget is known by a hash of its name. If it is missing from a pass, its menu closes and
 * its typing ends.
 *
 * Widgets lie at a depth: the panel, a dialog, a menu or a tooltip. Only the topmost depth below
 * the tooltips takes input. A pass cannot know which that is until its end, so it goes by the pass
 * before. That is why the window runs an empty pass after each event.
 *
 * Layout is by cutting strips off a box, with cut_top and the like. */
#pragma once

#include "draw_list.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>

#define PANEL_GROUND HEX(0xF5F6F8)
#define RULE HEX(0xDADEE5)
#define HOVERED HEX(0xE9EDF3)
#define CHOSEN HEX(0xE1EDF9)
#define NO_COLOUR ((Colour){0})

#define ROW_HEIGHT 28.0
#define SPACING 6.0
#define UI_TEXT(ink) ((TextStyle){FACE_SANS, 13, ink, .halo = false})
#define UI_STRONG(ink) ((TextStyle){FACE_STRONG, 13, ink, .halo = false})
#define UI_VERBATIM(ink) ((TextStyle){FACE_SANS, 13, ink, .verbatim = true})
#define UI_SMALL(ink) ((TextStyle){FACE_SANS, 12, ink, .halo = false})

typedef enum {
    INPUT_NONE,
    INPUT_PRESS,
    INPUT_RELEASE,
    INPUT_WHEEL,
    INPUT_KEY,
    INPUT_TEXT,
    INPUT_BLUR
} InputKind;

/* One event. INPUT_BLUR tells the field that is being typed in to confirm its text. */
typedef struct {
    InputKind kind;
    int clicks;
    double wheel;    /* notches away from the user */
    SDL_Keycode key; /* of INPUT_KEY, or the one that typed INPUT_TEXT */
    bool shift, control;
    bool repeats; /* the key is being held */
    char text[32];
} Input;

typedef struct Editor Editor;

/* A control that Tab can reach. */
typedef struct {
    guint name, id; /* hashes; the second tells apart controls of one name */
    Box box;
    Depth depth;
    int group;
} TabStop;

/* Which control has the keyboard; see focus.h. */
typedef struct {
    GArray *stops;           /* of this pass */
    int group;               /* of the controls being listed */
    TabStop at[DEPTH_COUNT]; /* each depth keeps its own, for when a dialog closes; id 0 for none */
    bool shown;              /* it has a ring, since the keyboard put it there */
    bool given, arrived;     /* it was moved in this pass; and in the one before */
    bool listed;             /* its control has been seen so far in this pass */
} Focus;

typedef struct {
    DrawList draw_list;
    Typesetter *type;
    Box screen, clip;
    Point pointer;
    Input input;                     /* a widget that takes it sets its kind to INPUT_NONE */
    Depth depth;                     /* of the widgets being listed */
    Depth live;                      /* the depth that takes input, from the last pass */
    Depth top;                       /* the highest so far in this pass */
    bool covers_pointer;             /* a panel, card or dialog is between it and the picture */
    guint pressed, menu, typing;     /* widgets, by a hash of their names */
    bool menu_listed, typing_listed; /* those widgets have been seen in this pass */
    int menu_mark;                   /* the item that Enter takes, or -1 */
    Box typing_box;
    bool typing_is_live; /* Esc then takes the typing back, and closes no dialog */
    Focus focus;
    bool lends_arrows; /* in a lesson, the panel leaves the arrow keys to the commands */
    bool adjusts;      /* a slider is held, or a live field is being typed in */
    Editor *editor;
    guint tip, tip_candidate; /* the hovered widget with a tooltip: in the last pass, and this */
    bool tip_shown;
    gint64 tip_time; /* when the tooltip is due */
} Ui;

void ui_init(Ui *ui);
void ui_clear(Ui *ui);
void ui_begin(Ui *ui, Typesetter *type, Box screen, Point pointer, Input input);
void ui_end(Ui *ui);

/* Later widgets lie at this depth. A dialog or menu takes all input from those beneath. */
Depth ui_set_depth(Ui *ui, Depth depth);

bool ui_hovers(const Ui *ui, Box box);

/* Takes the event, if it is of that kind and this depth has the input. */
bool ui_take(Ui *ui, InputKind kind);

/* Takes a press of the key, but not its repeats. A held Enter or Esc would otherwise answer the
 * next question too. */
bool ui_take_key(Ui *ui, SDL_Keycode key);

/* A key with no modifier, and each of its repeats. */
bool ui_take_step(Ui *ui, SDL_Keycode key);

/* The rows to go down by, for the vertical arrows and the page keys; else 0. */
int ui_take_rows(Ui *ui, int rows_in_view);

/* True when the box is clicked, or pressed from the keyboard. The tip may be null. */
bool ui_clicked(Ui *ui, const char *name, Box box, const char *tip);

/* True when the box is clicked. Tab does not stop here, so the keyboard must have another way. */
bool ui_pointed(Ui *ui, const char *name, Box box, const char *tip);

void ui_box(Ui *ui, Box box, Colour fill, Colour rim, double radius);
void ui_icon(Ui *ui, Box box, Icon icon, Colour ink);

/* The image must last until the next pass. A different image must have a different serial. */
void ui_image(Ui *ui, Box box, cairo_surface_t *image, guint serial);

double ui_text_width(const Ui *ui, TextStyle style, const char *text);

/* One line, centred in the box's height and cut to its width. `align` is 0 for left, and 1 for
 * right. */
void ui_text(Ui *ui, Box box, TextStyle style, const char *text, double align);

/* An opaque ground, which keeps the pointer from what is under it. */
void ui_ground(Ui *ui, Box box, Colour fill);
void ui_card(Ui *ui, Box box);

/* Layout: each takes a piece off a box, and SPACING after it. */
Box cut_top(Box *box, double height);
Box cut_bottom(Box *box, double height);
Box cut_left(Box *box, double width);
Box cut_right(Box *box, double width);

/* The first of `count` equal pieces. */
Box cut_share(Box *box, int count);

/* Wrapped text. ui_paragraph cuts its room from the top of the column. */
double ui_paragraph_height(const Ui *ui, double width, TextStyle style, const char *text);
void ui_paragraph(Ui *ui, Box *column, TextStyle style, const char *text);

/* A paragraph cut from the foot of the box, unless the text is null. */
void ui_footnote(Ui *ui, Box *box, Colour ink, const char *text);
