/* What a user does to a scene, apart from any display. A front end only reads the scene, and never
 * writes to it. For each input it does this:
 * 1. It calls controller_tick with the time.
 * 2. It hands the input over: to pointer.h, to a command of commands.h, or to a control's action.
 * 3. It calls controller_record, which makes any change a step to undo.
 * 4. It carries out what controller_take_request returns, such as saving.
 *
 * Before it draws, it calls controller_show. */
#pragma once

#include "built_ins.h"
#include "core/export/film.h"
#include "core/scene/settings.h"
#include "findings.h"
#include "history.h"
#include "hit.h"

/* From a press of the button to its release. One that has not `moved` by then is a click. */
typedef struct {
    Hit hit;
    DragEffect effect;
    const Gestures *gestures; /* of the view in which it began */
    int clicks;
    Point start, last;
    bool moved;
    Lens lens; /* this and the camera are as the drag found them */
    Camera camera;
} Drag;

/* A streak is a run of inputs of one kind in quick succession, such as the notches of a wheel or
 * the repeats of a key. It is one step to undo. */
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
    double time;   /* of its last input */
    int merge_key; /* each streak has a new one */
} Streak;

/* The whole polygon while it is being moved or scaled. Each state is computed from `base`, and not
 * from the last, so that rounding errors do not add up. Any drag keeps the scene that it began with
 * in `base`. */
typedef struct {
    Scene base, result;
    double steps; /* of scaling, from the one to the other */
} Transform;

/* A new polygon, while its vertices are being placed. */
typedef struct {
    bool open;
    Vertex *corners;    /* a growing array */
    const Shape *hides; /* the polygon that it is drawn in place of; only compared */
    Vertex *given_up;   /* the corners of the last that was cancelled, until the scene changes */
} Draft;

/* The camera's animation after a change. The scene has the new camera at once, and only the picture
 * glides there from the old one. */
typedef struct {
    bool flies;
    Camera from;
    double start;
} Flight;

/* What a student has done in one step, beside the step's own `work` and `reply`. */
typedef struct {
    History history; /* while the step is not on show */
    bool is_unkept;  /* the front end has yet to store its work */
} StepRecord;

/* A lesson that has been started, with all that was done in it. It outlasts leaving the lesson. */
typedef struct {
    Word key; /* the same for the same lesson, on any day */
    Lesson *lesson;
    StepRecord *records; /* one for each step */
} Sitting;

/* The state of taking a lesson. The step on show gets the controller's scene and history. The
 * user's own are set aside here until the lesson is left. */
typedef struct {
    Sitting *sittings;    /* a growing array, whose last is the latest */
    Lesson *lesson;       /* that one's */
    int built_in;         /* its index among the built-in lessons, or -1 */
    bool is_own;          /* it is a copy of the author's */
    int step;             /* -1 while there is no lesson */
    int turns;            /* steps shown so far, by which a front end can tell a new one */
    bool playing, played; /* the step on show, also of a lesson that is being made */
    double play_start;
    /* What playing has made is not the student's work. That is the scene from before. */
    Scene before_playing, as_played;
    double answer; /* to the step's question */
    bool shows_hint;
    int selected; /* the vertex that keys move, while the step holds the one on show; else -1 */
    Scene own_scene;
    History own_history;
    /* Gives what the front end has stored under that key, or no text. It may be null. */
    Text (*recall)(const char *key);
} Player;

/* The state of making the user's own lesson. That too sets the user's scene aside. A lesson may be
 * taken in the middle of it, as for a preview. */
typedef struct {
    Lesson *lesson; /* or null */
    bool open;      /* it is being made */
    int step;       /* the selected one */
    int document;   /* of its scenes, while they are on show */
    bool is_new;    /* it has not been taken since it was opened */
    History history;
    Scene own_scene;
    /* The page has no files for lessons that are made there. It stores each under a key, and those
     * that have made way for another are offered in the menu. */
    Word key;
    BuiltInLesson *earlier; /* a growing array */
} Author;

typedef struct {
    Text text; /* empty if there is none */
    NoteKind kind;
    double expires;
    bool is_new; /* it came with the input that is about to be recorded */
    bool lasts;  /* it stays true whatever becomes of the scene */
    Word field;  /* if it explains a text that was refused there */
} Message;

/* A text that was refused. It stays in its field, marked, until it is mended or given up. */
typedef struct {
    Word field;
    size_t line; /* of the field, if that is in a list */
    bool in_dialog;
    Text typed, reason;
    Text accepted; /* what the field stood for; see controls_follow */
} Refusal;

/* What the controller asks a front end to do, since it has no files or window itself. */
typedef enum {
    REQUEST_NONE,
    REQUEST_OPEN,
    REQUEST_OPEN_DRAFT,  /* open the controller's `to_open`, which counts as unsaved work */
    REQUEST_OPEN_PRESET, /* likewise, but with nothing unsaved */
    REQUEST_READ_AGAIN,
    REQUEST_PASTE,
    REQUEST_SAVE,
    REQUEST_SAVE_AS,
    REQUEST_SAVE_WORK,
    REQUEST_EXPORT,
    REQUEST_DOWNLOAD, /* the figure, as the Export dialog has it */
    REQUEST_COPY_CAPTION,
    REQUEST_SLIDES,
    REQUEST_COPY_LINK,
    REQUEST_MAKE_LESSON, /* a new one, from the user's scene */
    REQUEST_EDIT_LESSON, /* the user's own */
    REQUEST_EDIT_COPY,   /* of the lesson on show */
    REQUEST_FULL_SCREEN,
    REQUEST_QUIT,
    REQUEST_COUNT
} Request;

/* What only a front end knows. It keeps this up to date. */
typedef struct {
    double scale; /* pixels for each point */
    bool is_page; /* and so has no files, but has a link */
    bool full_screen;
    bool has_file;       /* to which the scene would be saved */
    bool is_imported;    /* the polygon came from a file of another program */
    bool can_read_again; /* that file, in another way */
    bool sets_caption;   /* it shows the caption itself, so the picture draws none */
    bool touches;        /* the pointer is a finger */
} FrontEnd;

typedef enum { DIALOG_NONE, DIALOG_HELP, DIALOG_CLAIMS, DIALOG_EXPORT } Dialog;

/* The Export dialog's choices that are no settings of the scene. They stay for the next time. */
typedef struct {
    bool transparent, as_window, omits_scene;
    bool has_pixels; /* the chosen format has */
    int merge_key;   /* all that one visit changes is one step to undo */
    Film film;
    bool film_is_implied; /* by the choice of a video, and untouched since */
    bool takes_seconds;   /* the chosen format is a video */
} Exporting;

/* Which tab the foot of the panel shows: the table of vertices, or the pinned point. Both vary in
 * height, so neither could stand above the other without moving it. */
typedef struct {
    bool shows_point;
    /* The scene as last seen. The shape is only compared, and is null at first. */
    const Shape *shape;
    const View *view;
    bool has_probe;
    Vec3 probe;
} Tabs;

typedef struct {
    Scene scene;
    Picture picture; /* of the scene as last shown, with the camera on its way */
    History history;
    int merge_key; /* of the change that is about to be recorded; see history.h */
    double now;    /* in seconds, as all times */
    FrontEnd front_end;
    Request request;
    Scene to_open; /* for a request to open something */
    BuiltIns built_ins;
    bool presents; /* presentation mode is on */
    Dialog dialog;
    Exporting exporting;
    Tabs tabs;
    bool opens[GROUP_COUNT]; /* which of the panel's groups are open */
    Point pointer;
    Modifiers held;
    bool adjusts; /* a slider is held or a live field is typed in, which is one step as a drag is */
    Drag drag;
    Streak streak;
    Transform transform;
    Draft draft;
    Flight flight;
    Player player;
    Author author;
    Findings findings;
    Message message;
    Refusal *refusals; /* a growing array */
} Controller;

/* Takes over the built-ins. */
Controller *controller_new(const Scene *scene, BuiltIns built_ins);
void controller_free(Controller *controller);

void controller_tick(Controller *controller, double now);

/* When the picture or the message will next change without input; INFINITY for never. */
double controller_due(const Controller *controller);

/* Makes what has changed a step to undo. */
void controller_record(Controller *controller);

/* A part of that: records the scene as it is, as a step of its own. */
void controller_record_scene(Controller *controller);

/* Brings the picture up to date, for this box. True if it has changed. */
bool controller_show(Controller *controller, Box box);

Request controller_take_request(Controller *controller);

/* These set the one message, and controller_dismiss removes it. The second says "WHAT: REASON." */
void controller_say(Controller *controller, NoteKind kind, const char *text);
void controller_say_why(Controller *controller, NoteKind kind, const char *what,
                        const char *reason);
void controller_dismiss(Controller *controller);

/* The text that stays in the field with that name, or null. */
const char *refused_text(const Controller *controller, const char *field);

/* Keeps that text in the field, with the present message as its reason. */
void controller_note_refusal(Controller *controller, const char *field, size_t line,
                             const char *typed);
void controller_end_refusal(Controller *controller, const char *field);
void controller_drop_refusals(Controller *controller);

/* The camera that the user sees, which during a flight is not yet the scene's. To animate a change,
 * call this before it, and pass the result to controller_fly after it. */
Camera controller_shown_camera(const Controller *controller);
void controller_fly(Controller *controller, Camera from);

/* Stops a flight where it is, so that a gesture starts from what is seen. */
void controller_stop_flight(Controller *controller);

/* Makes the change that is about to be recorded part of a streak of that kind. */
void controller_continue_streak(Controller *controller, StreakKind kind);

void sitting_clear(Sitting *sitting);
void draft_cancel(Controller *controller);

/* Plays the step on show, which must have an end. */
void controller_start_playing(Controller *controller);

/* Stops a step that is playing, where it is. Gestures and commands call this; a front end calls it
 * for any other input. */
void controller_stop_playing(Controller *controller);

/* Ends any drag, and keeps what it has done so far. */
void controller_end_drag(Controller *controller);

/* The modes. `drafting` is drawing a new polygon, `in_lesson` is taking a lesson, and `making` is
 * making one. */
static inline bool dragging(const Controller *controller) {
    return controller->drag.hit.kind != HIT_NONE;
}
static inline bool drafting(const Controller *controller) { return controller->draft.open; }
static inline bool in_lesson(const Controller *controller) { return controller->player.step >= 0; }
static inline bool making(const Controller *it) { return it->author.open && !in_lesson(it); }

static inline LessonStep *lesson_step(const Controller *controller) {
    return &controller->player.lesson->steps[controller->player.step];
}

/* The vertex that keys move or remove, or SHOW_SUM. Outside a lesson it is the one on show. */
static inline int selected_vertex(const Controller *it) {
    return in_lesson(it) && it->player.selected >= 0 &&
                   it->player.selected < (int)it->scene.shape->count
               ? it->player.selected
               : it->scene.vertex;
}

/* Whether the lesson's step hides the numbers that would give its task away. */
bool controller_hides_readouts(const Controller *controller);

/* As step_is_left, for the step on show. */
bool controller_has_left_step(const Controller *controller, Text *reason);

static inline LessonStep *author_step(const Controller *controller) {
    return &controller->author.lesson->steps[controller->author.step];
}

/* The user's scene, even during a lesson. */
static inline const Scene *own_scene(const Controller *controller) {
    return in_lesson(controller) ? &controller->player.own_scene : &controller->scene;
}

/* While a lesson is made or previewed, that is what Save means. */
static inline bool saves_lesson(const Controller *it) {
    return making(it) || (it->author.open && it->player.is_own);
}

/* What follows the polygon's name: " (edited)" for a preset that has changed, or else "". */
static inline const char *edited_mark(const Controller *it) {
    return !it->front_end.is_imported && is_edited_preset(&it->built_ins, &it->scene) ? " (edited)"
                                                                                      : "";
}
