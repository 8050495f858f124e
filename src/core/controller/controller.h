/* What a user does to a scene, apart from any display. For each input a front end calls
 * controller_tick, hands the input over (pointer.h, commands.h, actions.h, or a plain change of a
 * setting), calls controller_record, and meets any request. It draws after controller_show. */
#pragma once

#include "core/scene/history.h"
#include "findings.h"
#include "grip.h"
#include "revisions.h"

typedef struct {
    Grip grip;
    DragEffect effect;
    Vertex anchor; /* the end of the section that stays */
    int clicks;
    Point start, last;
    bool moved;
    Lens lens;
    Camera camera;
} Drag;

/* Inputs of one kind that follow closely on each other are one step to undo. */
typedef enum {
    STREAK_ZOOM,
    STREAK_TURN,
    STREAK_VERTEX,
    STREAK_PROBE,
    STREAK_POLYGON,
    STREAK_SIZE
} StreakKind;

typedef struct {
    StreakKind kind;
    double time; /* of its last input */
    int gesture;
} Streak;

/* The whole polygon is always moved from where it first was, so that no rounding adds up. */
typedef struct {
    Scene base, result;
    double steps; /* of scaling, from the one to the other */
} Reshaping;

/* A new polygon, while its vertices are being placed. */
typedef struct {
    bool open;
    Vertex *corners;    /* a growing array */
    const Shape *hides; /* only compared */
} Draft;

typedef struct {
    bool flies;
    Camera from;
    double start;
} Flight;

/* A lesson in progress has a scene and a history of its own, and gives the user's back. */
typedef struct {
    Lesson *usual;        /* the one to start while the user has none of their own; or null */
    Lesson *lesson;       /* the one on show */
    bool is_own;          /* it is a copy of the author's */
    int step;             /* -1 while there is no lesson */
    int turns;            /* steps shown so far, by which a front end can tell a new one */
    bool playing, played; /* the step on show, here or in the making */
    double play_start;
    Scene own_scene;
    History *own_history;
} Player;

/* The user's own lesson. Making it sets the user's scene aside, and a lesson may interrupt that. */
typedef struct {
    Lesson *lesson; /* or null */
    bool open;
    int step;
    int document; /* of its scenes, while they are on show */
    Revisions revisions;
    Scene own_scene;
} Author;

typedef struct {
    Text text; /* empty if there is none */
    NoteKind kind;
    double expires;
} Message;

/* What only a front end can do. */
typedef enum {
    REQUEST_NONE,
    REQUEST_OPEN,
    REQUEST_OPEN_DRAFT, /* open draft_scene as a document that has no file */
    REQUEST_READ_AGAIN,
    REQUEST_PASTE,
    REQUEST_SAVE,
    REQUEST_SAVE_AS,
    REQUEST_EXPORT,
    REQUEST_SLIDES,
    REQUEST_HELP,
    REQUEST_CLAIMS,
    REQUEST_FULL_SCREEN,
    REQUEST_QUIT
} Request;

/* What only a front end knows. It keeps this up to date. */
typedef struct {
    double scale; /* pixels for each point */
    bool full_screen, can_read_again;
    bool sets_caption; /* as text of its own, so that the picture has none */
    bool touches;      /* the pointer is a finger */
} Surroundings;

typedef struct {
    Scene scene;
    Picture picture; /* of the scene as last shown, with the camera on its way */
    History *history;
    int gesture; /* of the change that is about to be recorded */
    double now;  /* in seconds, as all times */
    Surroundings surroundings;
    Request request;
    bool presents;
    Point pointer;
    Modifiers held;
    bool adjusts; /* a slider is held or a live field is typed in, which is one step as a drag is */
    Drag drag;
    Streak streak;
    Reshaping reshaping;
    Draft draft;
    Flight flight;
    Player player;
    Author author;
    Findings findings;
    Message message;
} Controller;

/* Takes over the lesson, which may be null. */
Controller *controller_new(const Scene *scene, Lesson *lesson);
void controller_free(Controller *controller);

void controller_tick(Controller *controller, double now);

/* When the picture or the message will next change without input; INFINITY for never. */
double controller_due(const Controller *controller);

/* Makes what has changed a step to undo. */
void controller_record(Controller *controller);

/* Brings the picture up to date, for this box. True if it has changed. */
bool controller_show(Controller *controller, Box box);

Request controller_take_request(Controller *controller);

void controller_say(Controller *controller, NoteKind kind, const char *text);
void controller_say_why(Controller *controller, NoteKind kind, const char *what,
                        const char *reason);
void controller_dismiss(Controller *controller);

Camera controller_shown_camera(const Controller *controller);
void controller_fly(Controller *controller, Camera from);

/* Stops a flight where it is, so that a gesture starts from what is seen. */
void controller_land(Controller *controller);

/* Says that the change about to be recorded belongs to a streak of that kind. */
void controller_continue(Controller *controller, StreakKind kind);

void draft_cancel(Controller *controller);

/* Plays the step on show, which must have an end. */
void controller_start_playing(Controller *controller);

/* A step that plays stays where it is. Gestures and commands call this; a front end calls it for
 * any other input. */
void controller_stop_playing(Controller *controller);

/* Keeps what the drag has done so far. */
void controller_end_drag(Controller *controller);

static inline bool dragging(const Controller *controller) {
    return controller->drag.grip.kind != GRIP_NONE;
}
static inline bool drafting(const Controller *controller) { return controller->draft.open; }
static inline bool in_lesson(const Controller *controller) { return controller->player.step >= 0; }
static inline bool making(const Controller *it) { return it->author.open && !in_lesson(it); }

static inline LessonStep *author_step(const Controller *controller) {
    return &controller->author.lesson->steps[controller->author.step];
}

/* The user's scene, even during a lesson. */
static inline const Scene *own_scene(const Controller *controller) {
    return in_lesson(controller) ? &controller->player.own_scene : &controller->scene;
}
