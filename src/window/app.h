/* The state of the window, and what its parts offer one another. */
#ifndef VIEWER_APP_H
#define VIEWER_APP_H

#include "conflict.h"
#include "core/measure/claims.h"
#include "core/scene/edit.h"
#include "core/scene/history.h"
#include "gl/renderer.h"
#include "io/autosave.h"
#include "question.h"
#include "tabs.h"
#include "ui/editor.h"
#include "ui/widgets.h"
#include "viewer.h"

#define PANEL_WIDTH 328.0
#define STATUS_HEIGHT 28.0

typedef enum { GRIP_NONE, GRIP_SPHERE, GRIP_VERTEX, GRIP_PROBE, GRIP_EDGE } GripKind;

/* What is under the pointer. */
typedef struct {
    GripKind kind;
    int pane;
    size_t index; /* of the vertex or edge */
    Vec3 at;
    bool on_sphere;
} Grip;

typedef struct {
    Grip grip;
    Point start, last;
    bool moved;
    Lens lens;
    Camera camera;
} Drag;

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_CLAIMS,
    DIALOG_OPEN,
    DIALOG_SAVE,
    DIALOG_EXPORT,
    DIALOG_QUESTION,
    DIALOG_CONFLICT
} DialogKind;

typedef struct {
    char *folder, *name;
    GPtrArray *entries; /* names; those of folders end in a separator */
    char *problem;
    char *replacing; /* the path that the user is being asked about */
    int format;
    bool transparent, as_window;
} Chooser;

typedef struct {
    Origin origin;
    Scene saved;
    Autosave autosave;
    Import import;
} Document;

typedef struct {
    GArray *steps;
    int step; /* -1 while there is no tour */
    Scene own_scene;
    History *own_history;
} Tour;

typedef struct {
    char *text;
    NoteKind kind;
    gint64 expires;
} Message;

typedef struct {
    Display display;
    Renderer renderer;
    Ui ui;
    Scene scene;
    History *history;
    int gesture; /* of the change that is about to be recorded */
    bool quits, presents, exposed;
    long frames, syncs; /* drawn; and presses of Pause, which tests wait for */

    Point pointer;
    Drag drag;
    gint64 last_wheel;
    int wheel_gesture;
    Camera flight_from;
    gint64 flight_start; /* 0 while the camera is at rest */
    SDL_Cursor *cursors[2];
    int cursor;

    DialogKind dialog;
    Scroll panel_scroll, dialog_scroll;
    size_t first_listed; /* in the panel's table of vertices */
    int listed_vertex;
    Tabs tabs;
    Chooser chooser;
    Question question;
    Shape *claims_shape;
    Finding findings[FINDING_COUNT];
    int finding_count;

    GArray *documents;
    Scene autosaved;
    gint64 autosave_due;
    bool autosave_failed;
    char *abandoned, *abandoned_text; /* the autosave on offer */
    GString *dropped;
    Message message;
    Tour tour;
} App;

/* app.c */
App *app_new(const Scene *scene, const ViewerOptions *options, GError **error);
void app_free(App *app);
void app_handle(App *app, const SDL_Event *event);

/* Does what is due, and draws a frame if anything has changed. */
void app_step(App *app);

/* events.c: false if the event is not input for the interface. */
bool translate_event(App *app, const SDL_Event *event, Input *input);

/* actions.c: what both the panel and the keys do. */
void app_say(App *app, NoteKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);
void app_fly(App *app, Camera from);
Camera app_shown_camera(const App *app);
void app_undo(App *app, int direction);
void app_fit(App *app);
void app_zoom(App *app, double factor);
void app_set_family(App *app, Family family);
void app_set_view(App *app, const View *view, bool arrows);
void app_step_vertex(App *app, int step);
void app_add_vertex(App *app, size_t edge, Vec3 at);
void app_remove_vertex(App *app);
void app_show_figure(App *app, int number);
void app_toggle_full_screen(App *app);
void app_show_dialog(App *app, DialogKind dialog);

/* pointer.c */
Grip grip_at(const App *app, Point place);
void pointer_input(App *app, Input input);
void pointer_follow(App *app);
void pointer_cancel(App *app);

/* keys.c */
void keys_input(App *app, Input input);
void help_dialog(App *app);

/* interface.c: one pass over all widgets; what none of them takes goes to the picture. */
void interface_pass(App *app, Input input);
Box figure_box(const App *app);

/* panel*.c, status.c, messages.c */
void panel_show(App *app, Box box);
Box panel_row(App *app, Box *column, const char *label);
void panel_heading(App *app, Box *column, const char *title);
void panel_view_controls(App *app, Box *column);
void panel_probe_buttons(App *app, Box row);
void panel_probe(App *app, Box *column);
void panel_polygon(App *app, Box *column);
void status_show(App *app, Box box);
void messages_show(App *app, Box area);

/* claims_dialog.c */
void claims_dialog(App *app);
bool claims_pending(const App *app);
void claims_advance(App *app);

/* chooser.c */
void chooser_start(App *app);
void chooser_dialog(App *app);
void chooser_clear(Chooser *chooser);

/* documents.c */
void documents_init(App *app, const ViewerOptions *options);
void documents_clear(App *app);
Document *current_document(const App *app);
bool has_unsaved_edits(const App *app);
void open_preset(App *app, const char *name);
void open_path(App *app, const char *path);
void open_text(App *app, const char *text, const char *source);
void open_import(App *app, Import import);
void open_again(App *app);
void open_answered(App *app, LoadOptions options);
void open_scene(App *app, Scene *scene);
void save_scene(App *app);
void save_answered(App *app, ConflictAnswer answer);
bool save_scene_as(App *app, const char *path, GError **error);
bool is_imported(const App *app, const char *path);

/* recovery.c */
void recovery_offer(App *app);
void recovery_answer(App *app, bool restore);
void recovery_tick(App *app, bool at_once);

/* tour.c */
void tour_start(App *app);
void tour_go(App *app, int step);
void tour_leave(App *app);
void tour_card(App *app, Box *column, bool fills);

/* tour_text.c: the text with its {placeholders} filled in from the scene. */
char *tour_text(const Picture *picture, const char *text);

/* describe.c */
void describe_frame(const App *app, const char *path);

static inline bool touring(const App *app) { return app->tour.step >= 0; }

#endif
