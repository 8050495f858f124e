#include "interface.h"

#include "core/controller/pointer.h"
#include "keyboard.h"
#include "ui/editor.h"
#include "ui/focus.h"

#define PANEL_WIDTH 328.0
#define MAKER_WIDTH 304.0
#define PRESENTED_LESSON_WIDTH 262.0

void interface_init(Interface *gui, Documents *documents) {
    *gui = (Interface){.documents = documents};
    dialogs_init(&gui->dialogs, &gui->ui, documents);
    ui_init(&gui->ui);
    recovery_offer(&gui->recovery);
}

void interface_clear(Interface *gui) {
    recovery_clear(&gui->recovery);
    dialogs_clear(&gui->dialogs);
    ui_clear(&gui->ui);
}

static Box side_box(const Controller *controller, Box screen) {
    double width = !controller->presents   ? PANEL_WIDTH
                   : in_lesson(controller) ? PRESENTED_LESSON_WIDTH
                                           : 0;
    double left = floor(fmax(40, screen.width - width));
    return (Box){left, 0, width > 0 ? screen.width - left : 0, screen.height};
}

static Box maker_box(const Controller *controller, Box screen) {
    double right = side_box(controller, screen).x;
    double left =
        making(controller) && !controller->presents ? fmax(40, right - MAKER_WIDTH) : right;
    return (Box){left, 0, right - left, screen.height};
}

Box figure_box(const Interface *gui, Box screen) {
    const Controller *controller = gui->documents->controller;
    double width = maker_box(controller, screen).x;
    double status = controller->presents ? gui->notices_strip : status_bar_height(width);
    return (Box){0, 0, width, floor(fmax(40, screen.height - status))};
}

/* What no widget has taken goes to the controller. */
static void hand_over(const Ui *ui, Controller *controller) {
    Input input = ui->input;
    if (input.kind == INPUT_RELEASE) pointer_release(controller);
    if (input.kind == INPUT_PRESS && !ui->covers_pointer) pointer_press(controller, input.clicks);
    if (input.kind == INPUT_WHEEL && !ui->covers_pointer) pointer_wheel(controller, input.wheel);
    const Command *command = keyboard_command(input, controller);
    if (!command || (input.repeats && !(command->flags & REPEATS))) return;
    bool busy = ui->live != DEPTH_BASE || ui->typing;
    if (!busy || command->flags & ANYWHERE) command_run(command, controller);
}

/* Does what the control that was used asks for, and ends the layout. */
static void carry_out(Layout *layout, Controller *controller) {
    Dialog before = controller->dialog;
    if (layout->was_used) controls_use(controller, layout->action, layout->typed.chars);
    if (layout->action.then_type_in) ui_type_in(layout->ui, layout->action.then_type_in);
    /* After Enter or undo the keyboard stays in the field, so that what is typed next does not run
     * as shortcuts. A refused text keeps its caret too, to be mended. */
    const Ui *ui = layout->ui;
    const char *field = before ? NULL : layout->left_field; /* a dialog has no shortcuts */
    bool undoes = ui->input.control && (ui->input.key == SDLK_z || ui->input.key == SDLK_y);
    bool enters = ui->input.key == SDLK_RETURN;
    if (field && enters && refused_text(controller, field)) ui_resume_typing(layout->ui, field);
    else if (field && (enters || undoes) && !ui->focus.given) ui_type_in(layout->ui, field);
    if (before && !controller->dialog) focus_drop(layout->ui, DEPTH_DIALOG);
    controls_clear(&layout->controls);
    text_clear(&layout->typed);
}

void interface_pass(Interface *gui, Typesetter *type, Box screen, Input input, bool exact) {
    Ui *ui = &gui->ui;
    Controller *controller = gui->documents->controller;
    bool drafted = drafting(controller);
    ui_begin(ui, type, screen, dragging(controller) ? (Point){-1, -1} : controller->pointer, input);
    ui->lends_arrows = in_lesson(controller);
    /* No control may change the scene under a drag. */
    if (dragging(controller)) focus_drop(ui, DEPTH_BASE);
    Box figure = figure_box(gui, screen);
    Box side = side_box(controller, screen);
    Box maker = maker_box(controller, screen);
    Layout layout = {ui, controls_describe(controller), .lists = gui->areas.lists};
    if (maker.width > 0) maker_show(&gui->areas, &layout, maker);
    if (gui->documents->has_set_aside) recovery_offer(&gui->recovery);
    gui->documents->has_set_aside = false;
    recovery_follow(&gui->recovery);
    Box notices = {0, figure.height, screen.width, screen.height - figure.height};
    if (side.width > 0)
        notices = panel_show(&gui->areas, &layout, side, notices_height(gui, side.width));
    if (controller->presents) presenter_show(&layout, figure);
    focus_next_group(ui);
    banner_show(&layout, figure);
    notices_show(gui, notices);
    gui->on_handle = status_bar_show(
        ui, controller, (Box){0, figure.height, figure.width, screen.height - figure.height},
        ui->covers_pointer || gui->dialogs.kind || controller->dialog, exact);
    dialog_show(&gui->areas, &layout);
    dialogs_show(&gui->dialogs, &layout);
    carry_out(&layout, controller);
    hand_over(ui, controller);
    /* A draft needs Enter, Space and the arrows. */
    if (drafting(controller) && !drafted) focus_drop(ui, DEPTH_BASE);
    gui->notices_strip = side_box(controller, screen).width > 0
                             ? 0
                             : fmin(notices_height(gui, screen.width), screen.height / 2);
    controller->adjusts = ui->adjusts;
    ui_end(ui);
}
