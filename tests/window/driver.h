/* The real window, driven with real events through xdotool. */
#ifndef TESTS_DRIVER_H
#define TESTS_DRIVER_H

#include "support/json.h"
#include "support/pixels.h"
#include "support/shell.h"

typedef struct {
    GPid process;
    unsigned long id;
    char description[32];
    int syncs;
    json_t *state; /* as of the last act */
    Scene scene;
    double scale;
} Driver;

Driver *window_open(const char *arguments);

/* With Ctrl+Q, which must end it with status 0; or with SIGKILL. */
void window_quit(Driver *driver);
void window_kill(Driver *driver);

/* Fixtures: a scratch folder, and no window left over. */
int window_setup(void **state);
int window_teardown(void **state);
#define WINDOW_TEST(name) cmocka_unit_test_setup_teardown(name, window_setup, window_teardown)

/* Runs xdotool with these arguments, and waits until the window has come to rest. */
void act(Driver *driver, const char *format, ...) G_GNUC_PRINTF(2, 3);
void point_at(Driver *driver, Point pixel);
void click_at(Driver *driver, Point pixel);
void drag(Driver *driver, Point from, Point to);
void type_text(Driver *driver, const char *text);

/* The first text of the interface that contains this, or null. */
const char *shown_text(const Driver *driver, const char *part);
Box text_box(const Driver *driver, const char *text);
void click_text(Driver *driver, const char *text);

/* From the menu of views, whichever is on show. */
void choose_view(Driver *driver, const char *label);
char *picture_notes(const Driver *driver);
char *window_title(const Driver *driver);

/* In pixels. */
Lens pane_lens(const Driver *driver, int pane);
Point pixel_of(const Driver *driver, int pane, Vec3 x);

cairo_surface_t *screenshot(const Driver *driver);
void assert_window_bands(const Driver *driver, int pane, Family family);

/* Polls for up to a minute, since a sanitised build on a busy machine is slow. */
#define WAIT_UNTIL(condition)                                                                      \
    for (int tries = 0; !(condition); g_usleep(10000))                                             \
        if (++tries > 6000) fail_msg("timed out on %s", #condition)

#endif
