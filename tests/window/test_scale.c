/* The window's scale and sizes on X11. */
#include "driver.h"

#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <string.h>

/* As xrdb does. */
static void set_resources(const char *text) {
    Display *display = XOpenDisplay(NULL);
    assert_non_null(display);
    XChangeProperty(display, DefaultRootWindow(display), XA_RESOURCE_MANAGER, XA_STRING, 8,
                    PropModeReplace, (const unsigned char *)text, (int)strlen(text));
    XCloseDisplay(display);
}

static void assert_sizes(const Driver *window, int width, int height, int least_width,
                         int least_height) {
    Display *display = XOpenDisplay(NULL);
    XWindowAttributes size;
    XSizeHints hints;
    long supplied = 0;
    assert_non_null(display);
    assert_true(XGetWindowAttributes(display, window->id, &size));
    assert_true(XGetWMNormalHints(display, window->id, &hints, &supplied));
    XCloseDisplay(display);
    assert_int_equal(size.width, width);
    assert_int_equal(size.height, height);
    assert_int_equal(hints.min_width, least_width);
    assert_int_equal(hints.min_height, least_height);
}

static void assert_scale(const char *resources, const char *options, double scale) {
    set_resources(resources);
    g_autofree char *arguments = g_strconcat("--size 900x600 ", options, NULL);
    Driver *window = window_open(arguments);
    assert_near(window->scale, scale, 0);
    window_quit(window);
}

/* The screen is 1920×1200, and at scale 1 the window is 1280×800 and at least 640×480. */
static void xft_dpi_scales_the_window_and_its_minimum(void **state) {
    (void)state;
    set_resources("Xft.antialias:\t1\nXft.dpi:\t192\n");
    Driver *window = window_open("");
    assert_near(window->scale, 2, 0);
    assert_sizes(window, 1920, 1200, 1280, 960);
    assert_window_bands(window, 0, window->scene.family);
    window_quit(window);
    set_resources("Xft.dpi:\t120.0\n");
    window = window_open("");
    assert_near(window->scale, 1.25, 0);
    assert_sizes(window, 1600, 1000, 800, 600);
}

static void the_minimum_fits_the_screen_and_a_given_size(void **state) {
    (void)state;
    set_resources("");
    Driver *window = window_open("--scale 3");
    assert_sizes(window, 1920, 1200, 1920, 1200);
    window_quit(window);
    assert_sizes(window_open("--scale 1.5 --size 1400x700"), 1400, 700, 960, 700);
}

static void the_option_multiplies_the_desktops_scale(void **state) {
    (void)state;
    assert_scale("Xft.dpi:\t192\n", "--scale 1.5", 3);
    g_setenv("GDK_SCALE", "3", TRUE);
    assert_scale("Xft.dpi:\t192\n", "--scale 0.5", 1.5);
}

static void the_lettering_follows_the_windows_size(void **state) {
    (void)state;
    set_resources("");
    assert_near(window_open("--size 1920x1200")->scale, 1.5, 0);
    assert_near(window_open("--size 1920x1200 --scale 1")->scale, 1, 0);
    assert_near(window_open("--size 640x480")->scale, 0.8, 0);
}

static void a_senseless_dpi_does_no_harm(void **state) {
    (void)state;
    assert_scale("Xft.dpi:\tnan\n", "", 1);
    assert_scale("Xft.dpi:\t-1\n", "", 1);
    assert_scale("Xft.dpi:\t1e999\n", "--scale 1", 4);
}

static void x11_stands_in_for_a_wayland_that_is_gone(void **state) {
    g_unsetenv("SDL_VIDEODRIVER");
    g_setenv("XDG_RUNTIME_DIR", *state, TRUE);
    g_setenv("WAYLAND_DISPLAY", "gone", TRUE);
    assert_scale("Xft.dpi:\t144\n", "--scale 1", 1.5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(xft_dpi_scales_the_window_and_its_minimum),
        WINDOW_TEST(the_minimum_fits_the_screen_and_a_given_size),
        WINDOW_TEST(the_option_multiplies_the_desktops_scale),
        WINDOW_TEST(the_lettering_follows_the_windows_size),
        WINDOW_TEST(a_senseless_dpi_does_no_harm),
        WINDOW_TEST(x11_stands_in_for_a_wayland_that_is_gone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
