/* The guided tour. It has a scene and a history of its own, and gives the user's back afterwards.
 */
#include "app.h"

#include "io/tour_file.h"

static const TourStep *current_step(const App *app) {
    return &g_array_index(app->tour.steps, TourStep, app->tour.step);
}

static void show_step(App *app, int step) {
    Camera from = app_shown_camera(app);
    pointer_cancel(app);
    app->tour.step = step;
    scene_assign(&app->scene, &current_step(app)->scene);
    app->scene.document = app->tour.own_scene.document;
    history_clear(app->history);
    history_record(app->history, &app->scene, 0);
    app->panel_scroll.offset = 0;
    app_fly(app, from);
}

void tour_start(App *app) {
    Tour *tour = &app->tour;
    g_autoptr(GError) error = NULL;
    if (!tour->steps && !(tour->steps = tour_load(NULL, &error))) {
        app_say(app, NOTE_FAULT, "%s", error->message);
        return;
    }
    pointer_cancel(app);
    recovery_tick(app, true);
    scene_assign(&tour->own_scene, &app->scene);
    tour->own_history = app->history;
    app->history = g_new0(History, 1);
    show_step(app, 0);
}

void tour_go(App *app, int step) {
    if (touring(app) && step >= 0 && step < (int)app->tour.steps->len) show_step(app, step);
}

void tour_leave(App *app) {
    if (!touring(app)) return;
    Camera from = app_shown_camera(app);
    pointer_cancel(app);
    history_clear(app->history);
    g_free(app->history);
    app->history = app->tour.own_history;
    scene_assign(&app->scene, &app->tour.own_scene);
    scene_clear(&app->tour.own_scene);
    app->tour.step = -1;
    app_fly(app, from);
}

static void show_words(App *app, Box *column, double room) {
    Ui *ui = &app->ui;
    const TourStep *step = current_step(app);
    g_autofree char *text = tour_text(&app->renderer.picture, step->text);
    g_autofree char *filled = tour_text(&app->renderer.picture, step->invitation);
    g_autofree char *invitation = g_strconcat(*filled ? "Try: " : "", filled, NULL);
    TextStyle title = {FACE_STRONG, 17, INK, .halo = false};
    TextStyle body = {FACE_SANS, 15, INK, .halo = false};
    room -= ui_paragraph_height(ui, column->width, title, step->title) + 4 * SPACING;
    while (body.size > 10 && ui_paragraph_height(ui, column->width, body, text) +
                                     ui_paragraph_height(ui, column->width, body, invitation) >
                                 room)
        body.size -= 0.5;
    ui_paragraph(ui, column, title, step->title);
    ui_paragraph(ui, column, body, text);
    body.colour = ACCENT;
    column->y += 2;
    ui_paragraph(ui, column, body, invitation);
}

/* The buttons come first, so that they stay under the pointer from step to step. */
void tour_card(App *app, Box *column, bool fills) {
    Ui *ui = &app->ui;
    int step = app->tour.step;
    int count = (int)app->tour.steps->len;
    Box row = cut_top(column, ROW_HEIGHT);
    column->y += 4;
    show_words(app, column, fills ? column->height : 330);
    bool last = step + 1 == count;
    bool leaves = ui_icon_button(ui, cut_right(&row, 24), ICON_CLOSE, BUTTON_QUIET,
                                 "Leave the tour, and return to your own scene (T)");
    bool next = ui_button(ui, cut_right(&row, 58), last ? "Done" : "Next", BUTTON_MAIN,
                          "Right arrow, or Page Down");
    bool back = ui_button(ui, cut_right(&row, 52), "Back", enabled_if(step > 0, BUTTON_PLAIN),
                          "Left arrow, or Page Up");
    ui_text(ui, row, UI_TEXT(MUTED), word("Step %d of %d", step + 1, count).text, 0);
    if (leaves || (next && last)) tour_leave(app);
    else if (next || back) tour_go(app, step + next - back);
}
