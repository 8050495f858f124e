#include "app.h"

#include "core/views/figures.h"

#define FLIGHT_TIME (0.55 * G_USEC_PER_SEC)

void app_say(App *app, NoteKind kind, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_free(app->message.text);
    /* Only good news goes away by itself. */
    app->message = (Message){
        worded_for(FOR_WINDOW, text), kind,
        kind == NOTE_PLAIN ? g_get_monotonic_time() + (gint64)6 * G_USEC_PER_SEC : G_MAXINT64};
}

static double flight_progress(const App *app) {
    return app->flight_start ? (double)(g_get_monotonic_time() - app->flight_start) / FLIGHT_TIME
                             : 1;
}

Camera app_shown_camera(const App *app) {
    return camera_between(&app->flight_from, &app->scene.camera, flight_progress(app));
}

/* Between far zooms the polygon would be out of sight all the way, so the camera jumps. */
void app_fly(App *app, Camera from) {
    bool near = fmax(from.zoom, app->scene.camera.zoom) < 30;
    app->flight_from = from;
    app->flight_start =
        near && !camera_equal(&from, &app->scene.camera) ? g_get_monotonic_time() : 0;
}

void app_undo(App *app, int direction) {
    pointer_cancel(app);
    history_step(app->history, direction, &app->scene);
    app->flight_start = 0;
}

void app_fit(App *app) {
    Camera from = app_shown_camera(app);
    scene_fit(&app->scene);
    app_fly(app, from);
}

void app_zoom(App *app, double factor) {
    Box box = app->renderer.picture.panes->lens.box;
    camera_zoom(&app->scene.camera, box, box_centre(box), factor);
}

void app_set_family(App *app, Family family) {
    Scene *scene = &app->scene;
    bool reframes =
        scene->view == view_named("construction") && scene->family.method != family.method;
    /* Two families with the same weights go on sharing them, and never become one. */
    if (scene->other.weights == scene->family.weights) scene->other.weights = family.weights;
    if (family_equal(scene->other, family)) scene->other.method = scene->family.method;
    scene->family = family;
    if (scene->view == view_named("polyhedron"))
        app_set_view(app, view_named("construction"), scene->arrows);
    if (reframes) app_fit(app);
}

void app_set_view(App *app, const View *view, bool arrows) {
    Scene *scene = &app->scene;
    bool was_spatial = scene_has(scene, IS_SPATIAL);
    if (view == view_named("deformation") && scene->view != view) scene_freeze_cage(scene);
    scene->view = view;
    scene->arrows = arrows;
    scene_complete(scene);
    if (was_spatial || scene_has(scene, IS_SPATIAL)) app_fit(app);
}

void app_step_vertex(App *app, int step) {
    int count = (int)app->scene.shape->count;
    int from = app->scene.vertex == SHOW_SUM && step < 0 ? 0 : app->scene.vertex;
    app->scene.vertex = (from + step + count) % count;
}

void app_add_vertex(App *app, size_t edge, Vec3 at) {
    if (!scene_split_edge(&app->scene, edge, at))
        app_say(app, NOTE_WARNING, "A polygon may have at most %d vertices.", SPHBARY_MAX_VERTICES);
}

void app_remove_vertex(App *app) {
    pointer_cancel(app);
    if (app->scene.vertex == SHOW_SUM)
        app_say(app, NOTE_PLAIN, "Click a vertex first, to choose which to remove.");
    else if (!scene_remove_vertex(&app->scene, app->scene.vertex))
        app_say(app, NOTE_PLAIN, "A polygon needs at least three vertices.");
}

void app_show_figure(App *app, int number) {
    Camera from = app_shown_camera(app);
    scene_show_figure(&app->scene, number);
    app_fly(app, from);
}

void app_toggle_full_screen(App *app) {
    bool full = SDL_GetWindowFlags(app->display.window) & SDL_WINDOW_FULLSCREEN;
    if (SDL_SetWindowFullscreen(app->display.window, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP) != 0)
        app_say(app, NOTE_WARNING, "Full screen is not available: %s", SDL_GetError());
}

void app_show_dialog(App *app, DialogKind dialog) {
    pointer_cancel(app);
    app->dialog = dialog;
    app->dialog_scroll = (Scroll){0};
    app->ui.focus = app->ui.menu = 0;
    if (dialog == DIALOG_OPEN || dialog == DIALOG_SAVE || dialog == DIALOG_EXPORT)
        chooser_start(app);
}
