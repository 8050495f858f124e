/* What the script calls. A text that is passed in belongs to the module; one that is returned lasts
 * until the next call. */
#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/lesson_json.h"
#include "core/controller/pointer.h"
#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/draw/layout.h"
#include "core/draw/pen.h"
#include "core/raster/stage.h"
#include "links.h"
#include "report.h"
#include "surfaces.h"

#define CLAIMS_SLICE 0.02 /* seconds a frame */
#define EXPORT_SCALE 2.5

static struct {
    Controller *controller;
    Gpu gpu;
    Stage stage;
    size_t first_line; /* of the table of vertices, near what is in sight */
    Text answer;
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
    controller_record(controller);
    show();
    if (request == REQUEST_COPY_LINK) host_request("link");
    if (request == REQUEST_SAVE || request == REQUEST_SAVE_AS) host_request("scene");
    if (request == REQUEST_EXPORT) host_request("picture");
    if (request == REQUEST_FULL_SCREEN) host_request("full-screen");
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

EXPORT(void, open_link, char *text) {
    link_open(catch_up(), text);
    free(text);
    end_input();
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
    if (!command || page.controller->dialog) return false;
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
EXPORT(void, say, char *text, NoteKind kind) {
    if (*text) controller_say(catch_up(), kind, text);
    else controller_dismiss(page.controller);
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
    host_clear(packed(stage_ground(&page.stage)));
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
        if (page.stage.underlay_stale) redraw(LAYER_UNDER, stage_draw_underlay);
        if (page.stage.overlay_stale) redraw(LAYER_OVER, stage_draw_overlay);
        web_draw();
    }
    return claims_pending() || !stage_is_exact(&page.stage)
               ? 0
               : controller_due(controller) - controller->now;
}

/* For a new GL context. */
EXPORT(void, forget_pixels, void) { stage_clear(&page.stage); }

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

/* Null if what is shown is too much for a link. */
EXPORT(const char *, link, void) {
    Text link = {0};
    bool fits = link_write(page.controller, &link);
    answer(link);
    return fits ? link.chars : NULL;
}

EXPORT(const char *, scene_file, void) {
    Text json = {0};
    scene_write_json(&page.controller->scene, NULL, &json);
    return answer(json);
}

/* As `sphbary render` would, on the layer for exports. */
EXPORT(void, draw_export, void) {
    AUTO_FREE Picture *picture = NEW(Picture, 1);
    picture_update(picture, &page.controller->scene, (Box){0, 0, 1, 1}, false);
    Point size = picture_natural_size(picture);
    picture_update(picture, &page.controller->scene, (Box){0, 0, size.x, size.y}, false);
    Canvas canvas = {&WEB_CANVAS, .look = look_of(&picture->scene)};
    host_begin_layer(LAYER_EXPORT, (int)(size.x * EXPORT_SCALE), (int)(size.y * EXPORT_SCALE),
                     EXPORT_SCALE);
    path_box(&canvas, picture->box);
    pen_fill(&canvas, PAPER);
    figure_draw(&canvas, picture, EXPORT_SCALE);
    arrfree(canvas.path);
    picture_clear(picture);
}

EXPORT(const char *, runs, char *text, Face face, bool verbatim) {
    Text json = {0};
    runs_write((TextStyle){face, .verbatim = verbatim}, text, &json);
    free(text);
    return answer(json);
}
