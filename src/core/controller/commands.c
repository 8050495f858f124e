#include "commands.h"

#include "actions.h"
#include "author.h"
#include "core/scene/edit.h"
#include "core/scene/family_text.h"
#include "draft.h"
#include "player.h"
#include "task.h"

#include <string.h>

#define ZOOM_STEP 1.5
/* In points of the screen, for each press of a key. */
#define TURN_STEP 24.0
#define CARRY_STEP 12.0
#define NUDGE_STEP 3.0

/* The parameter of a command that needs no argument. */
#define UNUSED MAYBE_UNUSED int argument

static void undo(Controller *controller, int direction) {
    controller_end_drag(controller);
    if (drafting(controller)) {
        if (direction < 0) draft_take_back(controller);
        return;
    }
    if (direction < 0 && controller->draft.given_up && !in_lesson(controller)) {
        draft_bring_back(controller);
        return;
    }
    /* The last thing that the user did was to type something that was refused. */
    if (direction < 0 && arrlen(controller->refusals) > 0) {
        Word field = arrlast(controller->refusals).field;
        controller_end_refusal(controller, field.text);
        return;
    }
    if (!controller->message.lasts && !*controller->message.field.text)
        controller_dismiss(controller);
    if (making(controller)) author_undo(controller, direction);
    else history_step(&controller->history, direction, &controller->scene);
    controller->flight.flies = false;
}

static void zoom(Controller *controller, int direction) {
    Box box = controller->picture.panes->lens.box;
    camera_zoom(&controller->scene.camera, box, box_centre(box),
                direction > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
}

static void step_vertex(Controller *controller, int step) {
    int count = (int)controller->scene.shape->count;
    int from = is_vertex(selected_vertex(controller)) ? selected_vertex(controller)
               : step < 0                             ? 0
                                                      : -1;
    controller_select_vertex(controller, (from + step + count) % count);
}

static void remove_vertex(Controller *controller, UNUSED) {
    controller_end_drag(controller);
    if (!is_vertex(selected_vertex(controller)))
        controller_say(controller, NOTE_PLAIN, "Click a vertex first, to choose which to remove.");
    else if (!scene_remove_vertex(&controller->scene, selected_vertex(controller)))
        controller_say(controller, NOTE_PLAIN, "A polygon needs at least three vertices.");
}

/* Cancels one thing for each press: the first of these that applies. */
static void escape(Controller *controller, UNUSED) {
    Scene *scene = &controller->scene;
    if (dragging(controller)) {
        controller->drag.hit.kind = HIT_NONE;
        scene_assign(scene, &history_current(&controller->history)->scene);
    } else if (controller->message.text.chars || arrlen(controller->refusals) > 0) {
        controller_dismiss(controller);
        controller_drop_refusals(controller);
    } else if (drafting(controller)) {
        draft_give_up(controller);
    } else if (controller->presents) {
        controller->presents = false;
    } else if (in_lesson(controller)) {
        lesson_leave(controller);
    } else if (controller->front_end.full_screen) {
        controller->request = REQUEST_FULL_SCREEN;
    } else if (!scene_has(scene, NEEDS_PROBE)) {
        scene->has_probe = false;
    }
}

static void fit(Controller *controller, UNUSED) {
    Camera from = controller_shown_camera(controller);
    scene_fit(&controller->scene);
    controller_fly(controller, from);
}

static void ask(Controller *controller, int request) { controller->request = request; }
static void ask_unless_drawing(Controller *controller, int request) {
    if (!draft_is_in_the_way(controller)) ask(controller, request);
}

static void present(Controller *controller, UNUSED) { controller->presents ^= true; }
static void clear_values(Controller *controller, UNUSED) { scene_clear_values(&controller->scene); }
static void put_back(Controller *controller, UNUSED) { scene_return_to_cage(&controller->scene); }
static void freeze(Controller *controller, UNUSED) { scene_freeze_cage(&controller->scene); }

static void open_dialog(Controller *controller, int dialog) {
    controller_end_drag(controller);
    if (dialog == DIALOG_CLAIMS && draft_is_in_the_way(controller)) return;
    controller->dialog = dialog;
    controller->findings.paused = false;
}

static void set_method(Controller *it, int method) {
    controller_set(it, "method", method_key(method));
}

static void set_weights(Controller *it, int weights) {
    Family family = it->scene.family;
    family.weights = weights;
    controller_set(it, "weights", weights_key(family_with_weights(family, family)).text);
}

/* Sets a setting to the next keyword that a control offers, and after the last to the first. */
static void take_next(Controller *controller, const char *name) {
    const Setting *setting = setting_named(name);
    AUTO_TEXT now = setting_text(setting, &controller->scene);
    int next = 0;
    while (!is_word(setting->keyword(next++).key, now.chars)) continue;
    while (setting->keyword(next).key && !setting->keyword(next).label) next++;
    controller_end_drag(controller);
    controller_set(controller, name, setting->keyword(setting->keyword(next).key ? next : 0).key);
}

static void next_view(Controller *it, UNUSED) { take_next(it, "view"); }
static void next_style(Controller *it, UNUSED) { take_next(it, "style"); }

/* It passes over a formula, which would have to be typed. */
static void next_weights(Controller *controller, UNUSED) {
    const FamilyFacts *facts = family_facts(controller->scene.family);
    do facts = facts + 1 < FAMILIES + FAMILY_COUNT ? facts + 1 : FAMILIES;
    while (facts->family.method != FAMILIES->family.method || family_has_function(facts->family));
    set_weights(controller, facts->family.weights);
}

static void add_vertex(Controller *controller, UNUSED) {
    controller_end_drag(controller);
    const Shape *shape = controller->scene.shape;
    size_t edge = shown_vertex(&controller->scene);
    controller_add_vertex(controller, edge,
                          arc_point(shape_at(shape, edge), shape_at(shape, edge + 1), 0.5));
}

static void pin(Controller *controller, UNUSED) {
    Scene *scene = &controller->scene;
    if (!scene->has_probe) scene->probe = shape_inner_point(scene->shape);
    scene->has_probe = controller->tabs.shows_point = true;
}

static void unpin(Controller *controller, UNUSED) {
    if (controller->scene.arrows) controller_set(controller, "arrows", "false");
    controller->scene.has_probe = false;
}

/* From the last step, it says how the student has done. */
static void finish_lesson(Controller *controller) {
    const Lesson *lesson = lesson_with_work(controller);
    bool is_last = controller->player.step + 1 == lesson->count && !controller->author.open;
    Tally tally = is_last ? lesson_tally(lesson) : (Tally){0};
    lesson_leave(controller);
    if (tally.done > 0)
        controller_say(
            controller, NOTE_PLAIN,
            word("Tasks done: %d of %d. Open the lesson again to go on, or to save your work.",
                 tally.done, tally.tasks)
                .text);
}

static void toggle_lesson(Controller *controller, UNUSED) {
    if (in_lesson(controller)) finish_lesson(controller);
    else if (!draft_is_in_the_way(controller)) lesson_start(controller);
}

/* Goes to the lesson's next or previous step. A step that has not played yet plays first. */
static void turn(Controller *controller, int by) {
    if (by > 0 && lesson_plays_next(controller)) lesson_play(controller);
    else lesson_go(controller, controller->player.step + by);
}

static void reset_step(Controller *it, UNUSED) { lesson_reset_step(it); }
static void reset_all(Controller *it, UNUSED) { lesson_reset_all(it); }

static bool can_reset(const Controller *it) {
    return in_lesson(it) && (it->player.played || lesson_step_is_changed(it));
}

static void play(Controller *controller, UNUSED) { lesson_play(controller); }
static bool can_play(const Controller *it) { return in_lesson(it) && step_plays(lesson_step(it)); }

static void add_step(Controller *it, UNUSED) { author_add(it); }
static void replace_step(Controller *it, UNUSED) { author_replace(it); }
static void remove_step(Controller *it, UNUSED) { author_remove(it); }
static void select_step(Controller *it, int by) { author_go_to(it, it->author.step + by); }
static void set_end(Controller *it, UNUSED) { author_set_end(it); }
static void clear_end(Controller *it, UNUSED) { scene_clear(&author_step(it)->end); }
static void play_step(Controller *it, UNUSED) { author_play(it); }
static void close_lesson(Controller *it, UNUSED) { author_close(it); }

static void preview(Controller *it, UNUSED) {
    lesson_start(it);
    lesson_go(it, it->author.step);
}

static bool can_take_scene(const Controller *it) { return making(it) && !drafting(it); }
static bool has_end(const Controller *it) { return making(it) && step_plays(author_step(it)); }
static bool has_steps(const Controller *it) { return making(it) && it->author.lesson->count > 1; }
static bool has_earlier(const Controller *it) { return making(it) && it->author.step > 0; }

static bool has_later(const Controller *it) {
    return making(it) && it->author.step + 1 < it->author.lesson->count;
}

/* Whether the scene on show differs from the selected step's. */
static bool left_step(const Controller *it) {
    return can_take_scene(it) && !author_shows(it, &author_step(it)->scene);
}

typedef enum { LEFT, RIGHT, UP, DOWN } Way;

static Point step_of(Way way, double length) {
    return (Point){length * ((way == RIGHT) - (way == LEFT)),
                   length * ((way == DOWN) - (way == UP))};
}

static void spin(Controller *it, int way) { move_sphere(it, step_of(way, TURN_STEP)); }
static void nudge(Controller *it, int way) { move_vertex(it, step_of(way, NUDGE_STEP)); }
static void nudge_x(Controller *it, int way) { move_probe(it, step_of(way, NUDGE_STEP)); }
static void carry(Controller *it, int way) { move_polygon(it, step_of(way, CARRY_STEP)); }
static void aim(Controller *it, int way) { draft_aim(it, step_of(way, CARRY_STEP)); }
static void resize(Controller *it, int steps) { scale_polygon(it, steps); }
static void start_draft(Controller *it, UNUSED) {
    if (!draft_is_in_the_way(it)) draft_start(it);
}

/* Aiming at nothing first brings the pointer onto the sphere, if it is off it. */
static void place_corner(Controller *it, UNUSED) {
    draft_aim(it, (Point){0, 0});
    draft_click(it, 1);
}

static void take_back(Controller *it, UNUSED) { draft_take_back(it); }
static void close_draft(Controller *it, UNUSED) { draft_close(it); }
static void cancel_draft(Controller *it, UNUSED) { draft_give_up(it); }

static bool shows_polygon(const Controller *it) { return !drafting(it); }
static bool has_corner(const Controller *it) { return arrlenu(it->draft.corners) > 0; }
static bool can_close(const Controller *it) { return arrlenu(it->draft.corners) >= 3; }

static bool can_step(const Controller *it, int direction) {
    return history_can_step(making(it) ? &it->author.history : &it->history, direction);
}

static bool can_undo(const Controller *it) {
    return drafting(it) ? has_corner(it)
                        : can_step(it, -1) || it->draft.given_up || arrlen(it->refusals) > 0;
}
static bool can_redo(const Controller *it) { return !drafting(it) && can_step(it, 1); }
static bool has_style(const Controller *it) { return scene_has_style(&it->scene); }

static bool shows_probe(const Controller *it) {
    return !drafting(it) && scene_shows_probe(&it->scene);
}

static bool has_values(const Controller *it) { return scene_has_values(&it->scene); }
static bool is_deformed(const Controller *it) { return scene_is_deformed(&it->scene); }
static bool has_lesson(const Controller *it) { return it->built_ins.lessons || it->author.lesson; }
static bool can_edit_own(const Controller *it) { return it->author.lesson && !making(it); }
static bool can_edit_copy(const Controller *it) {
    return in_lesson(it) && it->player.built_in >= 0;
}
static bool has_step_before(const Controller *it) { return it->player.step > 0; }

static bool has_step_after(const Controller *it) {
    return in_lesson(it) &&
           (it->player.step + 1 < it->player.lesson->count || lesson_plays_next(it));
}

static bool can_read_again(const Controller *it) {
    return it->front_end.can_read_again && !in_lesson(it);
}

static bool can_remove(const Controller *it) {
    return it->scene.shape->count > 3 && is_vertex(selected_vertex(it));
}

static bool can_pin(const Controller *it) {
    return scene_has(&it->scene, TAKES_PROBE) && (it->scene.has_probe || it->scene.shape->polygon);
}

/* A view that needs x cannot do without it. If only a variant needs it, as the arrows do, unpinning
 * leaves that variant. */
static bool can_unpin(const Controller *it) {
    return it->scene.has_probe &&
           (it->scene.view->traits & (TAKES_PROBE | NEEDS_PROBE)) == TAKES_PROBE;
}

// clang-format off
/* One command for each arrow key. The first has the line of the help. */
#define FOUR_WAYS(name, modifiers, run, flags, enabled, keys, text) \
    {name "-left", modifiers "Left", run, LEFT, REPEATS | (flags), enabled, .help = {keys, text}}, \
    {name "-right", modifiers "Right", run, RIGHT, REPEATS | (flags), enabled, .tip = NULL}, \
    {name "-up", modifiers "Up", run, UP, REPEATS | (flags), enabled, .tip = NULL}, \
    {name "-down", modifiers "Down", run, DOWN, REPEATS | (flags), enabled, .tip = NULL}

const Command COMMANDS[] = {
    {.help = {NULL, "Pointer"}},
    {.help = {"Drag a vertex", "Move it"}},
    {.help = {"Drag an edge, Shift+drag", "Move the polygon"}},
    {.help = {"Ctrl+drag, Shift+wheel", "Scale the polygon"}},
    {.help = {"Drag elsewhere", "Turn the sphere"}},
    {.help = {"Wheel", "Zoom towards the pointer"}},
    {.help = {"Click a vertex", "Show its ψ, and select it"}},
    {.help = {"Click inside", "Pin the point x; then drag it"}},
    {.help = {"Double-click an edge", "Add a vertex"}},

    {.help = {NULL, "Polygon"}},
    {"new", "N Ctrl+N", start_draft, .tip = "Click its vertices, and close it (N)",
     .help = {"N", "Draw a new polygon"}},
    FOUR_WAYS("aim", "", aim, IN_DRAFT, drafting, "Arrows, Space", "… aim; place a vertex"),
    {"place", "Space", place_corner, 0, IN_DRAFT, drafting, .tip = NULL},
    {"close-draft", "Return", close_draft, 0, IN_DRAFT | ALWAYS_TRIES, can_close,
     "Or click the first vertex (Enter)", .help = {"Enter, Backspace", "… close it; take one back"}},
    {"take-back", "Backspace Delete", take_back, 0, IN_DRAFT, has_corner,
     .tip = "The last vertex (Backspace)"},
    {"cancel-draft", NULL, cancel_draft, 0, IN_DRAFT, drafting, .tip = "Keep the old polygon (Esc)"},
    FOUR_WAYS("nudge", "Shift+", nudge, 0, shows_polygon, "Shift+arrows", "Nudge the selected vertex"),
    FOUR_WAYS("move", "Ctrl+", carry, 0, shows_polygon, "Ctrl+arrows", "Move the polygon"),
    {"shrink", "<", resize, -1, REPEATS, shows_polygon,
     "Shrink the polygon about its centre (<, or Shift+wheel)",
     .help = {"< and >", "Shrink it; grow it"}},
    {"grow", ">", resize, 1, REPEATS, shows_polygon,
     .tip = "Grow the polygon about its centre (>, or Shift+wheel)"},

    {.help = {NULL, "Files"}},
    {"open", "Ctrl+O", ask_unless_drawing, REQUEST_OPEN, ENDS_TYPING,
     .tip = "A polygon, a scene or a lesson (Ctrl+O)",
     .help = {"Ctrl+O, or drop a file", "Open a file"}},
    {"read-again", "Ctrl+R", ask_unless_drawing, REQUEST_READ_AGAIN, ENDS_TYPING | ON_DESKTOP, can_read_again,
     "Another feature or part of the opened file, or its columns (Ctrl+R)",
     .help = {"Ctrl+R", "Another feature, or part"}},
    {"paste", "Ctrl+V", ask, REQUEST_PASTE, .help = {"Ctrl+V", "Open pasted coordinates"}},
    {"save", "Ctrl+S", ask_unless_drawing, REQUEST_SAVE, ENDS_TYPING,
     .tip = "The scene or its polygon; or the lesson that is being made (Ctrl+S)",
     .help = {"Ctrl+S, Ctrl+Shift+S", "Save; save as"}},
    {"save-as", "Ctrl+Shift+S", ask_unless_drawing, REQUEST_SAVE_AS, .flags = ENDS_TYPING},
    {"export", "Ctrl+E", ask_unless_drawing, REQUEST_EXPORT, ENDS_TYPING,
     .tip = "The picture as a figure, with a preview (Ctrl+E)",
     .help = {"Ctrl+E", "Export the picture"}},
    {"copy-link", NULL, ask, REQUEST_COPY_LINK, ON_PAGE, .tip = "Copy the link to what you see"},
    {"undo", "Ctrl+Z", undo, -1, REPEATS | ALWAYS_TRIES, can_undo, "Undo (Ctrl+Z)",
     .help = {"Ctrl+Z, Ctrl+Shift+Z", "Undo; redo"}},
    {"redo", "Ctrl+Shift+Z Ctrl+Y", undo, 1, REPEATS | ALWAYS_TRIES, can_redo,
     .tip = "Redo (Ctrl+Shift+Z)"},
    {"quit", "Ctrl+Q", ask, REQUEST_QUIT, ANYWHERE | ENDS_TYPING | ON_DESKTOP, .help = {"Ctrl+Q", "Quit"}},

    {.help = {NULL, "Coordinates"}},
    {"nc", "1", set_method, SPHBARY_NC, .help = {"1, 2, 3", "NC, CC, CF"}},
    {"cc", "2", set_method, .argument = SPHBARY_CC},
    {"cf", "3", set_method, .argument = SPHBARY_CF},
    {"mv", "M", set_weights, SPHBARY_MV, .help = {"M, W", "Mean value; Wachspress"}},
    {"wc", "W", set_weights, .argument = SPHBARY_WC},
    {"next-weights", "G", next_weights, .help = {"G", "The next kind of weights"}},
    {"previous-vertex", "[", step_vertex, -1, REPEATS, .tip = "The previous vertex ([)",
     .help = {"[ and ]", "Previous and next ψ"}},
    {"next-vertex", "]", step_vertex, 1, REPEATS, .tip = "The next vertex (])"},
    {"add-vertex", NULL, add_vertex, .tip = "After the selected one. Or double-click an edge."},
    {"remove-vertex", "Delete Backspace", remove_vertex, 0, ALWAYS_TRIES, can_remove,
     "Remove the selected vertex (Delete)", .help = {"Delete", "Remove the selected vertex"}},
    {"clear-values", NULL, clear_values, .enabled = has_values, "Go back to blending colours"},
    {"put-back", NULL, put_back, .enabled = is_deformed, "Return every vertex to the cage"},
    {"freeze", NULL, freeze, .enabled = is_deformed,
     "Make the present polygon the cage, with a fresh pattern"},
    {"pin", NULL, pin, .enabled = can_pin,
     "To see all its coordinates. Or click inside the polygon."},
    {"unpin", NULL, unpin, .enabled = can_unpin, "Unpin the point (Esc)"},
    FOUR_WAYS("x", "Ctrl+Shift+", nudge_x, 0, shows_probe, "Ctrl+Shift+arrows", "Nudge the point x"),
    {"claims", "C", open_dialog, DIALOG_CLAIMS, .tip = "Test the paper’s claims on this polygon (C)",
     .help = {"C", "Test the paper’s claims"}},
    {"escape", "Escape", escape, .help = {"Esc", "Close, leave or unpin"}},

    {.help = {NULL, "View"}},
    {"turn-left", "Left H", spin, LEFT, REPEATS, .help = {"Arrows, H J K L", "Turn the sphere"}},
    {"turn-right", "Right L", spin, RIGHT, .flags = REPEATS},
    {"turn-up", "Up K", spin, UP, .flags = REPEATS},
    {"turn-down", "Down J", spin, DOWN, .flags = REPEATS},
    {"next-view", "V", next_view, .help = {"V, S", "The next view; the next style"}},
    {"next-style", "S", next_style, .enabled = has_style},
    {"fit", "F", fit, .tip = "Fit the polygon (F)", .help = {"F", "Fit the polygon"}},
    {"zoom-in", "+ =", zoom, 1, REPEATS, .tip = "Zoom in (+)", .help = {"+ and −", "Zoom"}},
    {"zoom-out", "-", zoom, -1, REPEATS, .tip = "Zoom out (−)"},
    {"full-screen", "F11 Ctrl+F11", ask, REQUEST_FULL_SCREEN, ANYWHERE, .tip = "Full screen (F11)",
     .help = {"F11", "Full screen"}},
    {"present", "P", present, .tip = "Hide the panel, and enlarge the picture for a room (P)",
     .help = {"P", "Presentation mode"}},
    {"lesson", "T", toggle_lesson, .enabled = has_lesson, "The paper in a few steps (T)",
     .help = {"T", "Start or leave the lesson"}},
    {"next-step", "Right Down PageDown", turn, 1, REPEATS | IN_LESSON, has_step_after,
     "Right arrow, or Page Down", .help = {"Arrows, PgUp, PgDn", "Step through the lesson"}},
    {"play", "Space", play, 0, IN_LESSON, can_play, "Watch it happen (Space)",
     .help = {"Space", "Play the step again"}},
    {"previous-step", "Left Up PageUp", turn, -1, REPEATS | IN_LESSON, has_step_before,
     .tip = "Left arrow, or Page Up"},
    {"reset-step", "R", reset_step, 0, IN_LESSON, can_reset, "Back to how it starts; Undo reverses that (R)",
     .help = {"R", "Reset the step"}},
    {"reset-all", NULL, reset_all, 0, IN_LESSON, in_lesson, .tip = "Each can be undone"},
    {"save-work", NULL, ask, REQUEST_SAVE_WORK, IN_LESSON, in_lesson,
     .tip = "One file with every step as you left it, to hand in"},
    {"make-lesson", NULL, ask_unless_drawing, .argument = REQUEST_MAKE_LESSON},
    {"edit-lesson", NULL, ask_unless_drawing, REQUEST_EDIT_LESSON, .enabled = can_edit_own},
    {"edit-copy", NULL, ask, REQUEST_EDIT_COPY, .enabled = can_edit_copy},
    {"add-step", "Ctrl+Return", add_step, 0, IN_MAKING | ENDS_TYPING, can_take_scene,
     "The scene on show, after the selected step (Ctrl+Enter)",
     .help = {"Ctrl+Enter", "Add a step to your lesson"}},
    {"replace-step", NULL, replace_step, 0, IN_MAKING, left_step,
     .tip = "Make the scene on show the one with which this step starts"},
    {"show-step", NULL, select_step, 0, IN_MAKING, left_step, .tip = "Go back to this step’s scene"},
    {"select-earlier", "PageUp", select_step, -1, IN_MAKING | REPEATS, has_earlier, .tip = NULL},
    {"select-later", "PageDown", select_step, 1, IN_MAKING | REPEATS, has_later, .tip = NULL},
    {"step-earlier", "Ctrl+PageUp", author_reorder, -1, IN_MAKING | REPEATS, has_earlier,
     .tip = "Move the step up (Ctrl+Page Up)"},
    {"step-later", "Ctrl+PageDown", author_reorder, 1, IN_MAKING | REPEATS, has_later,
     .tip = "Move the step down (Ctrl+Page Down)"},
    {"remove-step", NULL, remove_step, 0, IN_MAKING, has_steps, .tip = "Delete the selected step"},
    {"set-end", NULL, set_end, 0, IN_MAKING, can_take_scene,
     .tip = "Let the step play to the scene on show. Only the vertices, x, the camera and the power move."},
    {"clear-end", NULL, clear_end, 0, IN_MAKING, has_end, .tip = "The step no longer plays"},
    {"play-step", "Space", play_step, 0, IN_MAKING, has_end, .tip = "From its scene to its end (Space)"},
    {"preview", NULL, preview, 0, IN_MAKING, making, .tip = "See this step as a student will"},
    {"slides", NULL, ask, REQUEST_SLIDES, IN_MAKING, making, .tip = "For your students to open"},
    {"close-lesson", NULL, close_lesson, 0, IN_MAKING, making,
     .tip = "Return to your own scene. The lesson stays in the Lessons menu."},
    {.help = {"Tab, Shift+Tab", "Go through the controls"}},
    {.help = {"Enter, Space, arrows", "Work the one in focus"}},
    {"help", "? F1", open_dialog, DIALOG_HELP, .tip = "Help and shortcuts (?)"},
};
// clang-format on
const int COMMAND_COUNT = COUNT_OF(COMMANDS);

const Command *command_named(const char *name) {
    for (int i = 0; i < COMMAND_COUNT; i++)
        if (COMMANDS[i].name && strcmp(COMMANDS[i].name, name) == 0) return &COMMANDS[i];
    return NULL;
}

const Command *command_of_key(const char *key, const Controller *controller) {
    unsigned mode = drafting(controller)    ? IN_DRAFT
                    : in_lesson(controller) ? IN_LESSON
                    : making(controller)    ? IN_MAKING
                                            : 0;
    const Command *usual = NULL;
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (!command->keys || !command_is_offered(command, controller) ||
            !strstr(word(" %s ", command->keys).text, word(" %s ", key).text))
            continue;
        if (command->flags & mode) return command;
        if (!(command->flags & (IN_DRAFT | IN_LESSON | IN_MAKING))) usual = command;
    }
    return usual;
}

bool command_is_offered(const Command *command, const Controller *controller) {
    return !(command->flags & (controller->front_end.is_page ? ON_DESKTOP : ON_PAGE));
}

bool command_enabled(const Command *command, const Controller *controller) {
    return !command->enabled || command->enabled(controller);
}

void command_run(const Command *command, Controller *controller) {
    controller_stop_playing(controller);
    if (command->flags & ALWAYS_TRIES || command_enabled(command, controller))
        command->run(controller, command->argument);
}
