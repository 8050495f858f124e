/* Turns SDL's events into the interface's input. */
#include "viewer.h"

#include "core/controller/pointer.h"
#include "keyboard.h"

static void note_pointer(Viewer *viewer, int x, int y) {
    double factor = viewer->display.density / viewer->renderer.stage.scale;
    pointer_move(viewer->controller, (Point){(x + 0.5) * factor, (y + 0.5) * factor});
}

static void window_event(Viewer *viewer, const SDL_WindowEvent *event) {
    if (event->event == SDL_WINDOWEVENT_LEAVE && !dragging(viewer->controller))
        pointer_move(viewer->controller, (Point){-1, -1});
    if (event->event == SDL_WINDOWEVENT_ENTER || event->event == SDL_WINDOWEVENT_LEAVE) return;
    /* The capture ends with the focus, so the button's release may never come. */
    if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        controller_end_drag(viewer->controller);
        viewer->gui.ui.pressed = 0;
    }
    display_measure(&viewer->display);
    viewer->exposed = true;
}

/* On X11, dropped text arrives a line at a time. */
static void drop_event(Viewer *viewer, const SDL_DropEvent *event) {
    if (event->type == SDL_DROPFILE) dialogs_open_path(&viewer->gui.dialogs, event->file);
    if (event->type == SDL_DROPTEXT) text_append(&viewer->dropped, "%s\n", event->file);
    SDL_free(event->file);
    if (event->type != SDL_DROPCOMPLETE || !viewer->dropped.chars) return;
    dialogs_open_text(&viewer->gui.dialogs, viewer->dropped.chars, "dropped text");
    text_clear(&viewer->dropped);
}

/* False if the event is not input for the interface. */
static bool translate_event(Viewer *viewer, const SDL_Event *event, Input *input) {
    *input = (Input){.kind = INPUT_NONE};
    switch (event->type) {
    case SDL_QUIT:
        viewer_confirm_typing(viewer);
        dialogs_answer_request(&viewer->gui.dialogs, REQUEST_QUIT);
        break;
    case SDL_WINDOWEVENT: window_event(viewer, &event->window); break;
    case SDL_DROPCOMPLETE:
    case SDL_DROPFILE:
    case SDL_DROPTEXT: drop_event(viewer, &event->drop); break;
    case SDL_MOUSEMOTION: note_pointer(viewer, event->motion.x, event->motion.y); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        if (event->button.button != SDL_BUTTON_LEFT) break;
        note_pointer(viewer, event->button.x, event->button.y);
        *input = (Input){event->type == SDL_MOUSEBUTTONDOWN ? INPUT_PRESS : INPUT_RELEASE,
                         .clicks = event->button.clicks};
        SDL_CaptureMouse(input->kind == INPUT_PRESS); /* a drag goes on outside the window */
        break;
    case SDL_MOUSEWHEEL:
        /* A "flipped" wheel is the user's own choice of direction, so it is taken as it comes. */
        *input = (Input){INPUT_WHEEL, .wheel = event->wheel.preciseY};
        /* macOS turns the wheel on its side while Shift is down. */
        if (viewer->controller->held.shift && input->wheel == 0)
            input->wheel = -event->wheel.preciseX;
        break;
    case SDL_KEYUP: viewer->controller->held = keyboard_modifiers(&event->key); break;
    case SDL_KEYDOWN:
        viewer->controller->held = keyboard_modifiers(&event->key);
        viewer->syncs += event->key.keysym.sym == SDLK_PAUSE;
        *input = keyboard_press(&event->key);
        break;
    case SDL_TEXTINPUT:
        input->kind = INPUT_TEXT;
        g_strlcpy(input->text, event->text.text, sizeof input->text);
        break;
    default: break;
    }
    return input->kind != INPUT_NONE;
}

void viewer_confirm_typing(Viewer *viewer) {
    if (!viewer->gui.ui.typing) return;
    viewer_pass(viewer, (Input){.kind = INPUT_BLUR});
    controls_follow(viewer->controller);
}

void viewer_handle(Viewer *viewer, const SDL_Event *event) {
    Input input;
    viewer_catch_up(viewer);
    if (!translate_event(viewer, event, &input)) {
        controls_follow(viewer->controller);
        return;
    }
    if (input.kind != INPUT_RELEASE) controller_stop_playing(viewer->controller);
    pointer_follow(viewer->controller);
    const Command *command = keyboard_command(input, viewer->controller);
    bool clicks_away = input.kind == INPUT_PRESS &&
                       !box_contains(viewer->gui.ui.typing_box, viewer->controller->pointer);
    if (clicks_away || (command && command->flags & ENDS_TYPING)) viewer_confirm_typing(viewer);
    viewer_pass(viewer, input);
    controls_follow(viewer->controller);
    /* The next event must meet the widgets that this one led to. */
    viewer_pass(viewer, (Input){.kind = INPUT_NONE});
}
