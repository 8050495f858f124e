/* The window on a Wayland desktop of scale 2: headless sway, with Xvfb in XWayland's place. */
#include "driver.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static const char CONFIGURATION[] = "output * resolution 2560x1600 scale 2\n"
                                    "xwayland disable\n"
                                    "swaybg_command -\n"
                                    "default_border none\n"
                                    "default_floating_border none\n"
                                    "for_window [app_id=\".*\"] floating enable\n";

static GPid compositor;
static Driver window;

static GPid start(const char *line) {
    const char *command[] = {"bash", "-c", line, NULL};
    GPid process = 0;
    assert_true(g_spawn_async(NULL, (char **)command, NULL,
                              G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &process,
                              NULL));
    return process;
}

static void stop(GPid *process) {
    if (*process && kill(*process, SIGKILL) == 0) waitpid(*process, NULL, 0);
    *process = 0;
}

static void assert_running(GPid *process, const char *name) {
    if (waitpid(*process, NULL, WNOHANG) == 0) return;
    *process = 0;
    fail_msg("%s has ended", name);
}

static bool compositor_answers(void) {
    assert_running(&compositor, "sway");
    g_auto(Result) result = shell("swaymsg -t get_outputs | grep HEADLESS-1");
    return result.status == 0;
}

static void start_compositor(const char *folder) {
    g_autofree char *socket = g_build_filename(folder, "sway.sock", NULL);
    g_setenv("XDG_RUNTIME_DIR", folder, TRUE);
    g_setenv("SWAYSOCK", socket, TRUE);
    g_unsetenv("SDL_VIDEODRIVER");
    write_text("sway.conf", CONFIGURATION);
    /* Sway refuses to run as root. It draws in memory here, so no graphics driver matters. */
    bool root = geteuid() == 0;
    if (root) shell_ok("chown -R 65534 .");
    g_autofree char *line = g_strdup_printf(
        "WLR_BACKENDS=headless WLR_RENDERER=pixman exec %s sway --unsupported-gpu -c sway.conf",
        root ? "setpriv --reuid=65534 --regid=65534 --clear-groups" : "");
    compositor = start(line);
    WAIT_UNTIL(compositor_answers());
    g_autofree char *name = shell_output("printf %%s wayland-?");
    g_setenv("WAYLAND_DISPLAY", name, TRUE);
}

/* Sway lists a window only once it has drawn at that size, and never one that is on X11. */
static bool rests_at(double scale, int width, int height) {
    assert_running(&window.process, "sphbary");
    json_decref(window.state);
    window.state = json_load_file("window.state", 0, NULL);
    if (!json_is_true(json_object_get(window.state, "resting")) ||
        json_number_value(json_object_get(window.state, "scale")) != scale)
        return false;
    window.scale = scale;
    g_auto(Result) tree = shell("swaymsg -r -t get_tree | tr -d ' \\n' | grep -F "
                                "'\"window_rect\":{\"x\":0,\"y\":0,\"width\":%d,\"height\":%d}'",
                                width, height);
    return tree.status == 0;
}

static void open_window(const char *arguments) {
    g_autofree char *line =
        g_strconcat("SPHBARY_DESCRIBE=window.state exec sphbary ", arguments, NULL);
    window.process = start(line);
}

static int teardown(void **state) {
    stop(&window.process);
    stop(&compositor);
    json_decref(window.state);
    scene_clear(&window.scene);
    window = (Driver){0};
    return leave_scratch(state);
}

static void the_window_is_native_and_follows_its_screen(void **state) {
    start_compositor(*state);
    open_window("");
    WAIT_UNTIL(rests_at(2, 1280, 800));
    shell_ok("swaymsg create_output && swaymsg output HEADLESS-2 scale 1 && "
             "swaymsg move container to output HEADLESS-2");
    WAIT_UNTIL(rests_at(1, 1280, 800));
}

/* Sway shows a new window a moment after it has drawn; until then the screen is dark. */
static bool photograph(void) {
    shell_ok("grim -l 0 screen.png");
    g_autoptr(cairo_surface_t) image = read_png("screen.png");
    return colour_distance(pixel_at(image, 3, 300), 0xFFFFFF) < 32;
}

/* The window fills the screen, so the two have the same pixels. */
static void the_screen_shows_the_bands_at_full_resolution(void **state) {
    start_compositor(*state);
    open_window("");
    WAIT_UNTIL(rests_at(2, 1280, 800));
    window.scene = scene_of_text(json_text(window.state, "scene"));
    WAIT_UNTIL(photograph());
    g_autoptr(cairo_surface_t) image = read_png("screen.png");
    assert_int_equal(cairo_image_surface_get_width(image), 2560);
    Lens lens = pane_lens(&window, 0);
    assert_bands_match_library(image, &lens, &window.scene, window.scene.family, 2);
}

/* At scale 1 the window is at least 640×480. */
static void the_option_enlarges_the_window_and_its_minimum(void **state) {
    start_compositor(*state);
    shell_ok("swaymsg output '*' resolution 2800x1800");
    open_window("--scale 1.5");
    WAIT_UNTIL(rests_at(3, 1400, 900));
    shell_ok("swaymsg resize set 200 200");
    WAIT_UNTIL(rests_at(3, 960, 720));
}

#define WAYLAND_TEST(name) cmocka_unit_test_setup_teardown(name, window_setup, teardown)

int main(void) {
    const struct CMUnitTest tests[] = {
        WAYLAND_TEST(the_window_is_native_and_follows_its_screen),
        WAYLAND_TEST(the_screen_shows_the_bands_at_full_resolution),
        WAYLAND_TEST(the_option_enlarges_the_window_and_its_minimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
