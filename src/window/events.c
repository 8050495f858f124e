/* SDL's events, as the interface's input. */
#include "app.h"

#include "keyboard.h"

static void move_pointer(App *app, int x, int y) {
    double factor = app->display.density / app->renderer.scale;
    app->pointer = (Point){(x + 0.5) * factor, (y + 0.5) * factor};
}

static void window_event(App *app, const SDL_WindowEvent *event) {
    if (event->event == SDL_WINDOWEVENT_LEAVE && app->drag.grip.kind == GRIP_NONE)
        app->pointer = (Point){-1, -1};
    if (event->event == SDL_WINDOWEVENT_ENTER || event->event == SDL_WINDOWEVENT_LEAVE) return;
    /* The capture ends with the focus, so the button's release may never come. */
    if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) pointer_cancel(app);
    display_measure(&app->display);
    app->exposed = true;
}

/* On X11, dropped text arrives a line at a time. */
static void drop_event(App *app, const SDL_DropEvent *event) {
    if (event->type == SDL_DROPFILE) open_path(app, event->file);
    if (event->type == SDL_DROPTEXT) g_string_append_printf(app->dropped, "%s\n", event->file);
    SDL_free(event->file);
    if (event->type != SDL_DROPCOMPLETE || app->dropped->len == 0) return;
    open_text(app, app->dropped->str, "dropped text");
    g_string_truncate(app->dropped, 0);
}

bool translate_event(App *app, const SDL_Event *event, Input *input) {
    *input = (Input){.kind = INPUT_NONE};
    switch (event->type) {
    case SDL_QUIT: app->quits = true; break;
    case SDL_WINDOWEVENT: window_event(app, &event->window); break;
    case SDL_DROPCOMPLETE:
    case SDL_DROPFILE:
    case SDL_DROPTEXT: drop_event(app, &event->drop); break;
    case SDL_MOUSEMOTION: move_pointer(app, event->motion.x, event->motion.y); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        if (event->button.button != SDL_BUTTON_LEFT) break;
        move_pointer(app, event->button.x, event->button.y);
        *input = (Input){event->type == SDL_MOUSEBUTTONDOWN ? INPUT_PRESS : INPUT_RELEASE,
                         .clicks = event->button.clicks};
        SDL_CaptureMouse(input->kind == INPUT_PRESS); /* a drag goes on outside the window */
        break;
    case SDL_MOUSEWHEEL:
        /* A "flipped" wheel is the user's own choice of direction, so it is taken as it comes. */
        *input = (Input){INPUT_WHEEL, .wheel = event->wheel.preciseY};
        break;
    case SDL_KEYDOWN:
        app->syncs += event->key.keysym.sym == SDLK_PAUSE;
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
