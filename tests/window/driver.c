#include "driver.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

static Driver drivers[16];
static int opened;

static double number(const Driver *driver, const char *key) {
    return json_number_value(json_object_get(driver->state, key));
}

static bool has_rested(Driver *driver) {
    json_decref(driver->state);
    driver->state = json_load_file(driver->description, 0, NULL);
    return number(driver, "syncs") == driver->syncs &&
           json_is_true(json_object_get(driver->state, "resting"));
}

/* Events arrive in order, so once the window has counted this key it has had all before it. */
void act(Driver *driver, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    shell_ok("xdotool %s && xdotool key --delay 0 Pause", line);
    driver->syncs++;
    WAIT_UNTIL(has_rested(driver));
    scene_clear(&driver->scene);
    driver->scene = scene_of_text(json_text(driver->state, "scene"));
    driver->scale = number(driver, "scale");
}

Driver *window_open(const char *arguments) {
    Driver *driver = &drivers[opened++];
    *driver = (Driver){0};
    g_snprintf(driver->description, sizeof driver->description, "window%d.state", opened);
    g_autofree char *line =
        g_strdup_printf("SPHBARY_DESCRIBE=%s exec sphbary %s", driver->description, arguments);
    const char *command[] = {"bash", "-c", line, NULL};
    assert_true(g_spawn_async(NULL, (char **)command, NULL,
                              G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                              &driver->process, NULL));
    WAIT_UNTIL(has_rested(driver));
    g_autofree char *id =
        shell_output("xdotool search --sync --onlyvisible --pid %d", driver->process);
    driver->id = g_ascii_strtoull(id, NULL, 10);
    act(driver, "windowfocus --sync %lu mousemove --window %lu 3 300", driver->id, driver->id);
    return driver;
}

static int reap(Driver *driver) {
    int status = 0;
    WAIT_UNTIL(waitpid(driver->process, &status, WNOHANG) != 0);
    json_decref(driver->state);
    scene_clear(&driver->scene);
    *driver = (Driver){0};
    return status;
}

void window_quit(Driver *driver) {
    shell_ok("xdotool windowfocus --sync %lu key ctrl+q", driver->id);
    assert_int_equal(reap(driver), 0);
}

void window_kill(Driver *driver) {
    kill(driver->process, SIGKILL);
    reap(driver);
}

int window_setup(void **state) {
    opened = 0;
    g_unsetenv("WAYLAND_DISPLAY");
    g_unsetenv("GDK_SCALE");
    g_unsetenv("QT_SCALE_FACTOR");
    g_setenv("SDL_VIDEODRIVER", "x11", TRUE);
    return enter_scratch(state);
}

int window_teardown(void **state) {
    for (int i = 0; i < opened; i++)
        if (drivers[i].process) window_kill(&drivers[i]);
    shell_ok("xdotool mouseup 1");
    return leave_scratch(state);
}

void point_at(Driver *driver, Point pixel) {
    act(driver, "mousemove --window %lu %d %d", driver->id, (int)pixel.x, (int)pixel.y);
}
void click_at(Driver *driver, Point pixel) {
    act(driver, "mousemove --window %lu %d %d click --delay 0 1", driver->id, (int)pixel.x,
        (int)pixel.y);
}

void drag(Driver *driver, Point from, Point to) {
    point_at(driver, from);
    act(driver, "mousedown 1");
    point_at(driver, point_lerp(from, to, 0.5));
    point_at(driver, to);
    act(driver, "mouseup 1");
}

void type_text(Driver *driver, const char *text) {
    /* xdotool types Return for \r, and a key that few keyboards have for \n. */
    g_autofree char *quoted = g_strdelimit(g_shell_quote(text), "\n", '\r');
    act(driver, "type -- %s", quoted);
}

static Box box_of(const Driver *driver, json_t *numbers) {
    Box box;
    assert_int_equal(json_unpack(numbers, "[FFFF]", &box.x, &box.y, &box.width, &box.height), 0);
    return box_scaled(box, driver->scale);
}

const char *shown_text(const Driver *driver, const char *part) {
    const json_t *texts = json_object_get(driver->state, "texts");
    for (size_t i = 0; i < json_array_size(texts); i++)
        if (strstr(json_text(json_array_get(texts, i), "text"), part))
            return json_text(json_array_get(texts, i), "text");
    return NULL;
}

/* Of equal texts, the first in the topmost dialog or menu. */
Box text_box(const Driver *driver, const char *text) {
    const json_t *texts = json_object_get(driver->state, "texts");
    const json_t *best = NULL;
    for (size_t i = 0; i < json_array_size(texts); i++) {
        const json_t *item = json_array_get(texts, i);
        bool higher = !best || json_number_value(json_object_get(item, "depth")) >
                                   json_number_value(json_object_get(best, "depth"));
        if (higher && strcmp(json_text(item, "text"), text) == 0) best = item;
    }
    if (!best) fail_msg("nothing says \"%s\"", text);
    return box_of(driver, json_object_get(best, "box"));
}

void click_text(Driver *driver, const char *text) {
    click_at(driver, box_centre(text_box(driver, text)));
}

void choose_view(Driver *driver, const char *label) {
    click_text(driver, driver->scene.view->label);
    click_text(driver, label);
}

char *picture_notes(const Driver *driver) {
    return json_dumps(json_object_get(driver->state, "notes"), 0);
}
char *window_title(const Driver *driver) {
    return shell_output("LC_ALL=C.UTF-8 xdotool getwindowname %lu", driver->id);
}

Lens pane_lens(const Driver *driver, int pane) {
    Box box = box_of(driver, json_array_get(json_object_get(driver->state, "panes"), pane));
    return lens_scaled(lens_new(&driver->scene.camera, box_scaled(box, 1 / driver->scale)),
                       driver->scale);
}

Point pixel_of(const Driver *driver, int pane, Vec3 x) {
    Lens lens = pane_lens(driver, pane);
    return lens_project(&lens, x);
}

cairo_surface_t *screenshot(const Driver *driver) {
    Display *display = XOpenDisplay(NULL);
    XWindowAttributes size;
    assert_non_null(display);
    XGetWindowAttributes(display, driver->id, &size);
    XImage *shot =
        XGetImage(display, driver->id, 0, 0, size.width, size.height, AllPlanes, ZPixmap);
    assert_int_equal(shot->bytes_per_line, 4 * size.width);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, size.width, size.height);
    memcpy(cairo_image_surface_get_data(image), shot->data,
           (size_t)shot->bytes_per_line * size.height);
    cairo_surface_mark_dirty(image);
    XDestroyImage(shot);
    XCloseDisplay(display);
    return image;
}

void assert_window_bands(const Driver *driver, int pane, Family family) {
    g_autoptr(cairo_surface_t) image = screenshot(driver);
    Lens lens = pane_lens(driver, pane);
    assert_bands_match_library(image, &lens, &driver->scene, family, driver->scale);
}
