/* What the script calls. A text that is passed in belongs to the module; one that is returned lasts
 * until the next call. */
#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/exporting.h"
#include "core/controller/lesson_json.h"
#include "core/controller/player.h"
#include "core/controller/pointer.h"
#include "core/raster/stage.h"
#include "figure_files.h"
#include "lessons.h"
#include "links.h"
#include "opening.h"
#include "report.h"
#include "session.h"
#include "surfaces.h"

#define CLAIMS_SLICE 0.02 /* seconds a frame */

static struct {
    Controller *controller;
    Gpu gpu;
    Stage stage;
    size_t first_line; /* of the table of vertices, near what is in sight */
    int revision;
    Text answer, file;
} page;

static const char *answer(Text text) {
    text_clear(&page.answer);
    page.answer = text;
    return text.chars;
}

EXPORT(void *, allocate, size_t size) { return allocate_zeroed(size, 1); }

static void show(void) {
    const Stage *stage = &page.stage;
    if (controller_show(page.controller,
                        (Box){0, 0, page.gpu.width / stage->scale, page.gpu.height / stage->scale}))
        stage_follow(&page.stage);
}

/* Before each input. */
static Controller *catch_up(void) {
    page.revision += page.controller->player.playing || dragging(page.controller);
    controller_tick(page.controller, host_seconds());
    pointer_follow(page.controller);
    return page.controller;
}

/* After each input: meets its request, and records it for undo. */
static void end_input(void) {
    Controller *controller = page.controller;
    Request request = controller_take_request(controller);
    if (request == REQUEST_OPEN_DRAFT || request == REQUEST_OPEN_PRESET)
        controller_open(controller, &controller->to_open);
    if (request == REQUEST_EXPORT) {
        figure_forget_preview();
        exporting_begin(controller);
    }
    lessons_answer(controller, request);
    controls_follow(controller);
    if (!controller->adjusts && !dragging(controller)) lessons_keep(controller);
    page.revision++;
    show();
    const char *save = saves_lesson(controller) ? "lesson" : "scene";
    const char *const NAMES[REQUEST_COUNT] = {[REQUEST_OPEN] = "open",
                                              [REQUEST_SAVE] = save,
                                              [REQUEST_SAVE_WORK] = "work",
                                              [REQUEST_SLIDES] = "page",
                                              [REQUEST_SAVE_AS] = save,
                                              [REQUEST_COPY_LINK] = "link",
                                              [REQUEST_DOWNLOAD] =
                                                  controller->exporting.has_pixels ? "png" : "svg",
                                              [REQUEST_COPY_CAPTION] = "caption",
                                              [REQUEST_FULL_SCREEN] = "full-screen"};
    if (NAMES[request]) host_request(NAMES[request]);
}

/* The built-ins, with the scene and any lesson that the page was made for. */
static BuiltIns built_ins_of(const Json *data) {
    BuiltIns built_ins = built_ins_load();
    AUTO_TEXT reason = {0};
    if (!scene_read_file(json_member(data, "scene"), &built_ins.home, &reason)) abort();
    built_ins.home.automatic = (unsigned)json_member_number(data, "automatic");
    const Json *lesson = json_member(data, "lesson");
    if (lesson) {
        BuiltInLesson own = {word(PAGES_OWN_LESSON), lesson_read_file(lesson, &reason)};
        if (!own.lesson) abort();
        if (!own.lesson->title.chars) own.lesson->title = text_copy("This page’s lesson");
        arrins(built_ins.lessons, 0, own);
    }
    const char *start = json_member_text(data, "start");
    if (*start) built_ins.usual_lesson = lesson_with_key(&built_ins, start);
    return built_ins;
}

/* `data` is what paint/page_file.c has put into the page. */
EXPORT(void, start, char *data) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_TEXT reason = {0};
    if (!json_tree_read(data, &tree, &reason)) abort();
    free(data);
    BuiltIns built_ins = built_ins_of(tree.root);
    page.controller = controller_new(&built_ins.home, built_ins);
    page.controller->player.recall = lessons_recall;
    page.controller->front_end.is_page = true;
    page.controller->front_end.sets_caption = true;
    page.gpu = (Gpu){.calls = &WEB_GPU};
    page.stage = (Stage){page.controller, web_workers(), &page.gpu, .scale = 1};
}

EXPORT(void, resize, int width, int height, double scale) {
    stage_resize(&page.stage, width, height, scale);
    page.controller->front_end.scale = scale;
    show();
}

EXPORT(void, point, double x, double y, bool shift, bool control, bool finger) {
    page.controller->held = (Modifiers){shift, control};
    page.controller->front_end.touches = finger;
    pointer_move(page.controller, (Point){x, y});
}

EXPORT(void, press, int clicks) {
    pointer_press(catch_up(), clicks);
    end_input();
}

EXPORT(void, release, void) {
    pointer_release(catch_up());
    end_input();
}

/* Takes back what a drag has done, as when a second finger makes it a pinch. */
EXPORT(void, cancel_drag, void) {
    if (dragging(page.controller)) command_run(command_named("escape"), catch_up());
    end_input();
}

EXPORT(void, zoom, double factor) {
    pointer_wheel(catch_up(), log(factor) / log(ZOOM_PER_NOTCH));
    end_input();
}

/* True if it is one of ours. */
EXPORT(bool, key, char *name, bool repeats) {
    const Command *command = command_of_key(name, catch_up());
    free(name);
    controller_stop_playing(page.controller);
    /* The browser gives what is pasted only in answer to its own keys. */
    if (!command || page.controller->dialog || is_word(command->name, "paste")) return false;
    if (!repeats || command->flags & REPEATS) command_run(command, page.controller);
    end_input();
    return true;
}

/* The user has worked the control with that name, which may be in that line of a list. While one
 * `adjusts`, its changes are one step to undo. Returns the field that is to get the keyboard. */
EXPORT(const char *, use, char *name, int line, int choice, char *typed, bool adjusts) {
    AUTO(controls_clear) Controls controls = controls_describe(catch_up());
    Action action = control_action(controls_find(&controls, name, line), choice);
    controls_use(page.controller, action, typed);
    page.controller->adjusts = adjusts;
    free(name);
    free(typed);
    end_input();
    return action.then_type_in;
}

EXPORT(bool, is_refused, char *field) {
    bool is_refused = refused_text(page.controller, field);
    free(field);
    return is_refused;
}

EXPORT(void, scroll_table, int first_line) { page.first_line = MAX(0, first_line); }

/* An empty text dismisses the message. */
EXPORT(void, say, char *text, NoteKind kind, bool lasts) {
    controller_dismiss(catch_up());
    if (*text) controller_say(page.controller, kind, text);
    page.controller->message.is_new = false;
    page.controller->message.lasts = lasts;
    free(text);
}

static void redraw(Layer layer, void (*draw)(Stage *, Canvas *)) {
    Canvas canvas = {.calls = &WEB_CANVAS};
    host_begin_layer(layer, page.gpu.width, page.gpu.height, page.stage.scale);
    draw(&page.stage, &canvas);
    arrfree(canvas.path);
    if (layer == LAYER_UNDER) host_upload_underlay();
}

/* All of it that GL draws, as it is. */
EXPORT(void, draw, void) {
    const Picture *picture = &page.controller->picture;
    host_clear(colour_packed(stage_ground(&page.stage)));
    stage_draw_spheres(&page.stage);
    gpu_use(&page.gpu, "layer.frag", "");
    host_bind_underlay();
    for (int i = 0; i < picture->pane_count; i++)
        gpu_add(&page.gpu, box_scaled(picture->panes[i].lens.box, page.stage.scale));
    gpu_draw(&page.gpu, true);
    stage_draw_fields(&page.stage);
}

static bool claims_pending(void) {
    return page.controller->dialog == DIALOG_CLAIMS && !page.controller->findings.paused &&
           findings_pending(&page.controller->findings, &page.controller->scene);
}

/* Draws what has changed. Returns the seconds until more will without input. */
EXPORT(double, frame, void) {
    Controller *controller = catch_up();
    for (double end = host_seconds() + CLAIMS_SLICE; claims_pending() && host_seconds() < end;)
        findings_advance(&controller->findings, &controller->scene);
    show();
    if (stage_prepare(&page.stage)) {
        if (page.stage.underlay_stale && !page.stage.traces)
            redraw(LAYER_UNDER, stage_draw_underlay);
        if (page.stage.overlay_stale) redraw(LAYER_OVER, stage_draw_overlay);
        if (!page.stage.traces) web_draw();
    }
    return claims_pending() || !stage_is_exact(&page.stage)
               ? 0
               : controller_due(controller) - controller->now;
}

/* When a context is new, or WebGL has come or gone. */
EXPORT(void, forget_pixels, bool has_webgl) {
    page.stage.traces = !has_webgl;
    stage_clear(&page.stage);
}

EXPORT(const char *, report, void) {
    Text json = {0};
    AUTO(controls_clear) Controls controls = controls_describe(page.controller);
    text_append(&json, "{");
    report_write(page.controller, stage_is_exact(&page.stage), &json);
    text_append(&json, "\"rows\":");
    controls_write(&controls, page.first_line, &json);
    text_append(&json, "}");
    return answer(json);
}

EXPORT(const char *, runs, char *text) {
    Text json = {0};
    runs_write((TextStyle){.face = FACE_SANS}, text, &json);
    free(text);
    return answer(json);
}

/* Keeping work. */

/* It changes whenever there may be something new to keep. */
EXPORT(int, revision, void) { return page.revision; }

EXPORT(const char *, session, void) {
    Text json = {0};
    lessons_keep(catch_up());
    session_write(page.controller, &json);
    return answer(json);
}

EXPORT(bool, resume, char *session) {
    bool is_whole = session_read(catch_up(), session);
    free(session);
    end_input();
    return is_whole;
}

EXPORT(bool, open_link, char *text) {
    bool opens = link_open(catch_up(), text);
    free(text);
    end_input();
    return opens;
}

EXPORT(const char *, link, void) {
    Text link = {0};
    link_write(page.controller, &link);
    return answer(link);
}

/* Why that link does not hold what is shown; or null. */
EXPORT(const char *, link_obstacle, void) {
    AUTO_TEXT link = {0};
    return link_write(page.controller, &link);
}

EXPORT(bool, link_holds_all, void) { return link_holds_all(page.controller); }
EXPORT(bool, in_lesson, void) { return in_lesson(page.controller); }

EXPORT(void, leave_lesson, void) {
    lesson_leave(catch_up());
    end_input();
}

EXPORT(void, offer_lesson, char *key, char *json) {
    lessons_offer(page.controller, key, json);
    free(key);
    free(json);
}

/* Whether the drag that has begun only turns the sphere. */
EXPORT(bool, drag_turns, void) {
    return !dragging(page.controller) || page.controller->drag.effect == TURNS_SPHERE;
}

/* Files. */

EXPORT(void, open_text, char *text, char *name) {
    open_text(catch_up(), text, name);
    free(text);
    free(name);
    end_input();
}

EXPORT(const char *, scene_file, void) {
    Text json = {0};
    scene_write_json(&page.controller->scene, NULL, &json);
    return answer(json);
}

EXPORT(const char *, lesson_file, void) {
    Text json = {0};
    if (page.controller->author.lesson) lesson_write_json(page.controller->author.lesson, &json);
    return answer(json);
}

EXPORT(const char *, work_file, void) {
    Text json = {0};
    if (in_lesson(page.controller)) lesson_write_json(lesson_with_work(page.controller), &json);
    return answer(json);
}

/* Draws the first step of the author's lesson on the layer for exports, and gives its caption. */
EXPORT(const char *, draw_still, void) {
    Text caption = {0};
    const Lesson *lesson = page.controller->author.lesson;
    if (lesson) figure_draw_still(&lesson->steps->scene, &caption);
    return answer(caption);
}

/* Null if it has not changed. */
EXPORT(const char *, preview, int pixels) {
    Text json = {0};
    figure_preview(page.controller, pixels, &json);
    return answer(json);
}

/* These two answer with a reason, or else null. */
EXPORT(const char *, write_svg, void) {
    Text reason = {0};
    text_clear(&page.file);
    figure_write_svg(page.controller, &page.file, &reason);
    return answer(reason);
}

EXPORT(const char *, draw_pixels, void) {
    Text reason = {0};
    figure_draw_pixels(page.controller, &reason);
    return answer(reason);
}

EXPORT(void, finish_png, char *png, size_t size) {
    text_clear(&page.file);
    figure_finish_png(page.controller, png, size, &page.file);
    free(png);
}

/* What write_svg or finish_png has made. */
EXPORT(const char *, file_bytes, void) { return page.file.chars; }
EXPORT(size_t, file_size, void) { return text_size_in_bytes(page.file); }
