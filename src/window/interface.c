/* How the window is divided, and the order in which its parts get input. */
#include "app.h"

#define PRESENTED_TOUR_WIDTH 262.0

static Box screen_box(const App *app) {
    return (Box){0, 0, app->renderer.width / app->renderer.scale,
                 app->renderer.height / app->renderer.scale};
}

static Box side_box(const App *app) {
    Box screen = screen_box(app);
    double width = !app->presents ? PANEL_WIDTH : touring(app) ? PRESENTED_TOUR_WIDTH : 0;
    double left = floor(fmax(40, screen.width - width));
    return (Box){left, 0, width > 0 ? screen.width - left : 0, screen.height};
}

Box figure_box(const App *app) {
    return (Box){0, 0, side_box(app).x,
                 floor(fmax(40, screen_box(app).height - (app->presents ? 0 : STATUS_HEIGHT)))};
}

static void update_picture(App *app) {
    Scene shown = app->scene;
    shown.camera = app_shown_camera(app);
    if (camera_equal(&shown.camera, &app->scene.camera)) app->flight_start = 0;
    renderer_show(&app->renderer, &shown, figure_box(app));
}

static void show_presentation(App *app, Box side) {
    Ui *ui = &app->ui;
    if (touring(app)) {
        ui_ground(ui, side, PANEL_GROUND);
        Box column = box_grown(side, -14);
        tour_card(app, &column, true);
    }
    /* Out of the audience's way until the pointer comes near, and clear of the titles. */
    Box button = {6, app->renderer.picture.panes->lens.box.y + 4, 96, 24};
    if (ui->pointer.y >= 0 && ui->pointer.y < button.y + 50) {
        ui->covers_pointer |= ui_hovers(ui, button);
        if (ui_button(ui, button, "Show panel", BUTTON_PLAIN, "Leave presentation mode (P)"))
            app->presents = false;
    }
}

static void show_question(App *app) {
    LoadOptions answer;
    QuestionState state = question_dialog(&app->ui, &app->question, &answer);
    if (state == QUESTION_CLOSED) app->dialog = DIALOG_NONE;
    if (state == QUESTION_ANSWERED) open_answered(app, answer);
}

static void show_dialog(App *app) {
    switch (app->dialog) {
    case DIALOG_NONE: break;
    case DIALOG_HELP: help_dialog(app); break;
    case DIALOG_CLAIMS: claims_dialog(app); break;
    case DIALOG_QUESTION: show_question(app); break;
    case DIALOG_CONFLICT:
        save_answered(app, conflict_dialog(&app->ui, current_document(app)->origin.path));
        break;
    default: chooser_dialog(app);
    }
}

void interface_pass(App *app, Input input) {
    Ui *ui = &app->ui;
    bool dragging = app->drag.grip.kind != GRIP_NONE;
    update_picture(app);
    ui_begin(ui, app->renderer.type, screen_box(app), dragging ? (Point){-1, -1} : app->pointer,
             input);
    Box figure = figure_box(app);
    if (app->presents) show_presentation(app, side_box(app));
    else panel_show(app, side_box(app));
    messages_show(app, figure);
    status_show(app, (Box){0, figure.height, figure.width, ui->screen.height - figure.height});
    show_dialog(app);
    Input rest = ui->input;
    pointer_input(app, rest);
    keys_input(app, rest);
    ui_end(ui);
}
