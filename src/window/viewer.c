/* The window's life: opening, the loop of events and frames, closing. */
#include "app.h"

#include <string.h>

#define PRESENTATION_SCALE 1.5

static void fit_to_window(App *app) {
    const Display *display = &app->display;
    double scale = display->scale;
    /* A presentation keeps its proportions on any screen: 1280×720 gets 1.5. */
    if (app->presents)
        scale = fmax(scale, floor(4 * PRESENTATION_SCALE *
                                  fmin(display->width / 1280.0, display->height / 720.0)) /
                                4);
    if (renderer_resize(&app->renderer, display->width, display->height, scale))
        g_array_set_size(app->ui.marks.painted, 0);
}

App *app_new(const Scene *scene, const ViewerOptions *options, GError **error) {
    App *app = g_new0(App, 1);
    if (!display_open(&app->display, options->width, options->height, options->scale, error)) {
        display_close(&app->display);
        g_free(app);
        return NULL;
    }
    renderer_init(&app->renderer);
    ui_init(&app->ui);
    scene_assign(&app->scene, scene);
    app->history = g_new0(History, 1);
    app->pointer = (Point){-1, -1};
    app->presents = options->presents;
    app->dropped = g_string_new(NULL);
    app->tour = (Tour){options->tour ? g_array_ref(options->tour) : NULL, .step = -1};
    app->cursors[0] = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_ARROW);
    app->cursors[1] = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_HAND);
    documents_init(app, options);
    history_record(app->history, &app->scene, 0);
    recovery_offer(app);
    if (options->postponed) open_import(app, import_of_launch(options));
    if (options->starts_tour) tour_start(app);
    fit_to_window(app);
    interface_pass(app, (Input){.kind = INPUT_NONE});
    return app;
}

void app_free(App *app) {
    tour_leave(app);
    recovery_tick(app, true);
    documents_clear(app);
    chooser_clear(&app->chooser);
    question_clear(&app->question);
    g_clear_pointer(&app->tour.steps, g_array_unref);
    shape_release(app->claims_shape);
    history_clear(app->history);
    g_free(app->history);
    g_free(app->message.text);
    g_string_free(app->dropped, TRUE);
    scene_clear(&app->scene);
    ui_clear(&app->ui);
    renderer_clear(&app->renderer);
    for (size_t i = 0; i < G_N_ELEMENTS(app->cursors); i++) SDL_FreeCursor(app->cursors[i]);
    display_close(&app->display);
    g_free(app);
}

/* One drag is one step, so nothing is recorded while the button is down. */
static void record(App *app) {
    scene_complete(&app->scene);
    /* Grey applies to any picture, but only a map has the control that would undo it. */
    const Scene *before = &app->history->steps[app->history->current];
    if (before->document == app->scene.document && scene_shows_map(before) &&
        !scene_shows_map(&app->scene) && app->scene.map == MAP_GREY)
        app->scene.map = MAP_PERCEPTUAL;
    if (app->drag.grip.kind == GRIP_NONE) history_record(app->history, &app->scene, app->gesture);
    app->gesture = 0;
}

static void confirm_typing(App *app) {
    if (!app->ui.focus) return;
    interface_pass(app, (Input){.kind = INPUT_BLUR});
    record(app);
}

/* Pointer motion only notes the position, so that the picture never trails behind a queue. */
void app_handle(App *app, const SDL_Event *event) {
    Input input;
    if (!translate_event(app, event, &input)) {
        record(app);
        return;
    }
    pointer_follow(app);
    bool clicks_away = input.kind == INPUT_PRESS && !box_contains(app->ui.focus_box, app->pointer);
    bool leaves =
        input.kind == INPUT_KEY && input.control &&
        (input.key == SDLK_s || input.key == SDLK_e || input.key == SDLK_o || input.key == SDLK_r);
    if (clicks_away || leaves) confirm_typing(app);
    interface_pass(app, input);
    record(app);
    /* The next event must meet the widgets that this one led to. */
    fit_to_window(app);
    interface_pass(app, (Input){.kind = INPUT_NONE});
}

static void update_title(const App *app) {
    const Scene *scene = &app->scene;
    bool two = scene_comparison(scene) != COMPARE_OFF;
    g_autofree char *title =
        g_strdup_printf("%s%s%s%s%s%s - sphbary", has_unsaved_edits(app) ? "*" : "", scene->name,
                        *scene->name ? " - " : "", family_name(scene->family), two ? " and " : "",
                        two ? family_name(scene->other) : "");
    if (strcmp(title, SDL_GetWindowTitle(app->display.window)) != 0)
        SDL_SetWindowTitle(app->display.window, title);
}

static bool paint_controls(App *app) {
    Renderer *renderer = &app->renderer;
    cairo_region_t *changes = marks_changes(&app->ui.marks, renderer->scale);
    bool changed = !cairo_region_is_empty(changes);
    if (changed) {
        cairo_t *cr = layer_begin(&renderer->controls, changes);
        cairo_scale(cr, renderer->scale, renderer->scale);
        AUTO(painter_clear) Painter painter = painter_new(cr, renderer->type);
        marks_paint(&app->ui.marks, &painter);
        layer_end(&renderer->controls, cr);
    }
    cairo_region_destroy(changes);
    return changed;
}

void app_step(App *app) {
    fit_to_window(app);
    pointer_follow(app);
    claims_advance(app);
    if (app->message.text && g_get_monotonic_time() >= app->message.expires)
        g_clear_pointer(&app->message.text, g_free);
    interface_pass(app, (Input){.kind = INPUT_NONE});
    bool changed = renderer_prepare(&app->renderer);
    changed |= paint_controls(app);
    if (changed || app->exposed) {
        renderer_draw(&app->renderer);
        SDL_GL_SwapWindow(app->display.window);
        update_title(app);
        app->frames++;
    }
    app->exposed = false;
    recovery_tick(app, false);
}

/* Milliseconds until there is something to do without input, or -1 for never. */
static int app_patience(const App *app) {
    if (app->flight_start || claims_pending(app) || !renderer_is_exact(&app->renderer)) return 0;
    gint64 now = g_get_monotonic_time();
    gint64 due = app->message.text ? app->message.expires : G_MAXINT64;
    if (app->autosave_due) due = MIN(due, app->autosave_due);
    if (app->ui.tip && !app->ui.tip_shown) due = MIN(due, app->ui.tip_time);
    return due == G_MAXINT64 ? -1 : (int)MAX(0, (due - now) / 1000 + 1);
}

bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error) {
    App *app = app_new(scene, options, error);
    if (!app) return false;
    const char *description = g_getenv("SPHBARY_DESCRIBE");
    GError **refusal = &app->renderer.quads.error;
    while (!app->quits && !*refusal) {
        app_step(app);
        if (description) describe_frame(app, description);
        SDL_Event event;
        for (int more = SDL_WaitEventTimeout(&event, app_patience(app)); more;
             more = SDL_PollEvent(&event))
            app_handle(app, &event);
    }
    confirm_typing(app);
    bool succeeded = !*refusal;
    if (!succeeded) g_propagate_error(error, g_steal_pointer(refusal));
    app_free(app);
    return succeeded;
}
