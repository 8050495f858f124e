#include "display.h"

#include "xft.h"

#include <math.h>
#include <string.h>

enum { USUAL_WIDTH = 1280, USUAL_HEIGHT = 800, LEAST_WIDTH = 640, LEAST_HEIGHT = 480 };

/* The width that the panel and a useful picture need together. */
#define NEEDED_WIDTH 800.0

#define WITHOUT_WINDOW "'sphbary render' and 'sphbary figure' draw without a window"

/* `drivers` is a list for SDL to try, or null for its own order. */
static bool start_video(const char *drivers, GError **error) {
    SDL_SetMainReady();
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
    if (drivers) SDL_SetHint("SDL_VIDEODRIVER", drivers);
    const char *driver = SDL_Init(SDL_INIT_VIDEO) == 0 ? SDL_GetCurrentVideoDriver() : NULL;
    /* With no display SDL may fall back on a driver that shows nothing and waits for ever. */
    if (driver && strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0 &&
        strcmp(driver, "evdev") != 0)
        return true;
    return refuse(error, "there is no display to open the window on. Run it on a desktop, or set "
                         "DISPLAY (ssh -X does); " WITHOUT_WINDOW);
}

static bool on_x11(void) { return strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0; }

/* X11 has no scale of its own: desktops state it in the environment or in Xft.dpi. 0 if neither. */
static double stated_scale(void) {
    const char *const names[] = {"GDK_SCALE", "QT_SCALE_FACTOR"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        double scale = g_getenv(names[i]) ? g_ascii_strtod(g_getenv(names[i]), NULL) : 0;
        if (scale >= 1 && scale <= 4) return scale;
    }
    double dpi = xft_dpi();
    return dpi > 0 ? CLAMP(round(dpi / 96 * 4) / 4, 1, 4) : 0;
}

/* The part of the desktop's scale that is not in SDL's units already, which is only so on X11.
 * If the desktop states none, it is guessed from the screen's dpi and height. */
static double desktop_scale(const Display *display, int screen) {
    if (!on_x11()) return 1;
    if (display->stated_scale > 0) return display->stated_scale;
    float dpi = 0;
    SDL_Rect bounds;
    if (SDL_GetDisplayDPI(screen, NULL, &dpi, NULL) != 0 ||
        SDL_GetDisplayBounds(screen, &bounds) != 0)
        return 1;
    return CLAMP(floor(fmin(dpi / 96.0 + 0.1, bounds.h / 720.0) * 2) / 2, 1, 4);
}

static SDL_Window *create_window(Display *display, int width, int height) {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS,
                        SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG); /* macOS insists */
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    double scale = display->enlargement * desktop_scale(display, 0);
    SDL_Rect room = {0, 0, G_MAXINT, G_MAXINT};
    display->awaits_frame = width == 0;
    if (width == 0) {
        SDL_GetDisplayUsableBounds(0, &room);
        width = MIN((int)(USUAL_WIDTH * scale), room.w);
        height = MIN((int)(USUAL_HEIGHT * scale), room.h);
    }
    SDL_Window *window =
        SDL_CreateWindow("sphbary", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, width, height,
                         SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (window)
        SDL_SetWindowMinimumSize(window, MIN(width, (int)(LEAST_WIDTH * scale)),
                                 MIN(height, (int)(LEAST_HEIGHT * scale)));
    return window;
}

static bool open_on(const char *drivers, Display *display, int width, int height, GError **error) {
    if (!start_video(drivers, error)) return false;
    display->stated_scale = on_x11() ? stated_scale() : 0;
    display->window = create_window(display, width, height);
    display->context = display->window ? SDL_GL_CreateContext(display->window) : NULL;
    if (!display->context || epoxy_gl_version() < 33)
        return refuse(error,
                      "the window needs OpenGL 3.3, which this display does not offer (%s). Update "
                      "the graphics driver, or install Mesa (libgl1-mesa-dri) and set "
                      "LIBGL_ALWAYS_SOFTWARE=1; " WITHOUT_WINDOW,
                      display->context ? "it is older" : SDL_GetError());
    SDL_GL_SetSwapInterval(1);
    SDL_StartTextInput();
    display_measure(display);
    return true;
}

bool display_open(Display *display, int width, int height, double scale, GError **error) {
    *display = (Display){.enlargement = scale > 0 ? scale : 1, .follows_size = !(scale > 0)};
    if (g_getenv("SDL_VIDEODRIVER")) return open_on(NULL, display, width, height, error);
    if (g_getenv("WAYLAND_DISPLAY")) {
        /* SDL would rather take XWayland, which hides the scale and stretches the pixels. */
        if (open_on("wayland", display, width, height, NULL)) return true;
        display_close(display);
    }
    /* Wayland's client library complains aloud if it has nowhere to look. */
    bool may_be_wayland = g_getenv("XDG_RUNTIME_DIR") || g_getenv("WAYLAND_DISPLAY");
    return open_on(may_be_wayland ? NULL : "x11,cocoa,windows", display, width, height, error);
}

void display_close(Display *display) {
    g_clear_pointer(&display->context, SDL_GL_DeleteContext);
    g_clear_pointer(&display->window, SDL_DestroyWindow);
    SDL_Quit();
}

/* The scale changes in steps, so that the lettering does not change all the time while the
 * window is resized. */
static double scale_for_size(double width, double height) {
    if (width < NEEDED_WIDTH) return width < 0.9 * NEEDED_WIDTH ? 0.8 : 0.9;
    return fmax(1, floor(4 * fmin(width / USUAL_WIDTH, height / USUAL_HEIGHT)) / 4);
}

/* Shrinks the window if it does not fit the screen together with its frame and title bar. Their
 * size is known only once the window manager has drawn them; until then this returns false. */
static bool fit_with_frame(SDL_Window *window, int screen) {
    int top;
    int left;
    int bottom;
    int right;
    SDL_Rect room;
    if (SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right) != 0 || top + bottom == 0 ||
        SDL_GetDisplayUsableBounds(screen, &room) != 0)
        return false;
    room = (SDL_Rect){room.x + left, room.y + top, room.w - left - right, room.h - top - bottom};
    int width;
    int height;
    SDL_GetWindowSize(window, &width, &height);
    if (width <= room.w && height <= room.h) return true;
    width = MIN(width, room.w);
    height = MIN(height, room.h);
    SDL_SetWindowSize(window, width, height);
    SDL_SetWindowPosition(window, room.x + (room.w - width) / 2, room.y + (room.h - height) / 2);
    return true;
}

void display_measure(Display *display) {
    int screen = MAX(0, SDL_GetWindowDisplayIndex(display->window));
    if (display->awaits_frame) display->awaits_frame = !fit_with_frame(display->window, screen);
    int units = 1;
    GLint largest = 0;
    SDL_GetWindowSize(display->window, &units, NULL);
    SDL_GL_GetDrawableSize(display->window, &display->width, &display->height);
    display->density = (double)MAX(display->width, 1) / MAX(units, 1);
    display->scale = display->enlargement * display->density * desktop_scale(display, screen);
    if (display->follows_size)
        display->scale *=
            scale_for_size(display->width / display->scale, display->height / display->scale);
    /* Layers and fields are textures of the window's size, and a field has a border too. */
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    display->width = CLAMP(display->width, 1, largest - 4);
    display->height = CLAMP(display->height, 1, largest - 4);
}
