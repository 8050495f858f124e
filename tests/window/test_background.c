/* Exports and claims behind the window. A gate holds their threads in the middle of the work, so
 * nothing here depends on how long that takes. */
#include "driver.h"
#include "window/viewer.h"

#include <string.h>

static GThread *own_thread;
static gint closed, held, calls;

// NOLINTBEGIN: the linker's names
sphbary_status __real_sphbary_eval_family_formula(const sphbary_polygon *, const sphbary_family *,
                                                  const double *, size_t, double *,
                                                  sphbary_location *);
sphbary_status __wrap_sphbary_eval_family_formula(const sphbary_polygon *, const sphbary_family *,
                                                  const double *, size_t, double *,
                                                  sphbary_location *);

sphbary_status __wrap_sphbary_eval_family_formula(const sphbary_polygon *polygon,
                                                  const sphbary_family *family, const double *xyz,
                                                  size_t count, double *psi,
                                                  sphbary_location *locations) {
    if (g_thread_self() != own_thread) {
        g_atomic_int_inc(&calls);
        g_atomic_int_inc(&held);
        while (g_atomic_int_get(&closed)) g_usleep(1000);
        g_atomic_int_add(&held, -1);
    }
    return __real_sphbary_eval_family_formula(polygon, family, xyz, count, psi, locations);
}
// NOLINTEND

static void open_gate(void) { g_atomic_int_set(&closed, false); }

static int open_viewer(void **state) {
    static void *scratch;
    if (enter_scratch(&scratch) != 0) return 1;
    g_auto(Scene) scene = preset_scene("paper");
    static void *both[2];
    both[0] = viewer_new(&scene, &(ViewerOptions){.width = 1280, .height = 720, .scale = 1}, NULL);
    both[1] = scratch;
    *state = both;
    own_thread = g_thread_self();
    g_atomic_int_set(&closed, true);
    return !both[0];
}

static Viewer **viewer_of(void **state) { return *state; }

static int close_viewer(void **state) {
    open_gate();
    g_clear_pointer(viewer_of(state), viewer_free);
    return leave_scratch((void **)*state + 1);
}

/* After one more frame, the last text that contains this; or null. */
static const DrawItem *shown(Viewer *viewer, const char *part) {
    viewer_step(viewer);
    const DrawItem *items = viewer->gui.ui.draw_list.listed;
    for (size_t i = arrlenu(items); i-- > 0;) {
        const DrawItem *item = &items[i];
        if (item->text && strstr(item->text, part)) return item;
    }
    return NULL;
}

static void click(Viewer *viewer, const char *text) {
    const DrawItem *item;
    WAIT_UNTIL((item = shown(viewer, text)));
    Point at = box_centre(item->box);
    for (Uint32 type = SDL_MOUSEBUTTONDOWN; type <= SDL_MOUSEBUTTONUP; type++)
        viewer_handle(viewer, &(SDL_Event){.button = {type, .button = SDL_BUTTON_LEFT, .clicks = 1,
                                                      .x = (int)at.x, .y = (int)at.y}});
}

static void press(Viewer *viewer, SDL_Keycode key, Uint16 modifiers) {
    viewer_handle(viewer,
                  &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {.sym = key, .mod = modifiers}}});
}

static void export_as(Viewer *viewer, const char *name) {
    press(viewer, SDLK_e, KMOD_LCTRL);
    press(viewer, SDLK_a, KMOD_LCTRL);
    SDL_Event typed = {.type = SDL_TEXTINPUT};
    g_strlcpy(typed.text.text, name, sizeof typed.text.text);
    viewer_handle(viewer, &typed);
    press(viewer, SDLK_RETURN, 0);
}

static void quit(Viewer *viewer) { viewer_handle(viewer, &(SDL_Event){.type = SDL_QUIT}); }

static void finish(Viewer *viewer) {
    open_gate();
    WAIT_UNTIL((viewer_step(viewer), viewer_is_resting(viewer)));
}

/* After the threads have ended. */
static void assert_only_files(void **state, const char *names) {
    open_gate();
    g_clear_pointer(viewer_of(state), viewer_free);
    g_autofree char *files = shell_output("ls -A -I state | xargs");
    assert_string_equal(g_strchomp(files), names);
}

static void the_window_goes_on_and_each_file_has_its_own_scene(void **state) {
    Viewer *viewer = *viewer_of(state);
    export_as(viewer, "first.svg");
    WAIT_UNTIL(shown(viewer, "Exporting first.svg"));
    press(viewer, SDLK_w, 0);
    export_as(viewer, "first.svg");
    assert_non_null(shown(viewer, "still being exported"));
    press(viewer, SDLK_ESCAPE, 0);
    export_as(viewer, "second.geojson");
    assert_non_null(shown(viewer, "waiting"));
    press(viewer, SDLK_LEFT, KMOD_LSHIFT);
    finish(viewer);
    assert_non_null(shown(viewer, "Wrote "));
    assert_null(shown(viewer, "Exporting"));
    shell_ok("sphbary render -o a.svg && cmp a.svg first.svg");
    shell_ok("sphbary render --weights wc -o a.geojson && cmp a.geojson second.geojson");
}

static void the_card_of_a_web_page_leaves_the_title_clear(void **state) {
    Viewer *viewer = *viewer_of(state);
    export_as(viewer, "page.html");
    const DrawItem *card;
    WAIT_UNTIL((card = shown(viewer, "Exporting page.html")));
    assert_true(card->box.y > viewer->controller->picture.panes->lens.box.y);
    finish(viewer);
    shell_ok("sphbary render -o a.html && cmp a.html page.html");
}

static void cancel_keeps_the_old_file_and_ends_the_work(void **state) {
    Viewer *viewer = *viewer_of(state);
    write_text("old.png", "old");
    export_as(viewer, "old.png");
    click(viewer, "Replace");
    WAIT_UNTIL(g_atomic_int_get(&held) > 0);
    click(viewer, "Cancel");
    assert_non_null(shown(viewer, "old.png was not written"));
    assert_null(shown(viewer, "Exporting"));
    int before = g_atomic_int_get(&calls);
    assert_only_files(state, "old.png");
    /* The preview's thread and the export's may each have been on the way to the gate. */
    assert_in_range(g_atomic_int_get(&calls) - before, 0, 2);
    shell_ok("test $(cat old.png) = old");
}

static void a_lesson_can_be_cancelled_too(void **state) {
    Viewer *viewer = *viewer_of(state);
    Lesson *lesson = lesson_of_scene(&viewer->controller->scene);
    queue_add_lesson(&viewer->gui.dialogs.exports, lesson, "slides.pdf");
    queue_add_lesson(&viewer->gui.dialogs.exports, lesson, "page.html");
    lesson_free(lesson);
    WAIT_UNTIL(g_atomic_int_get(&held) > 0);
    click(viewer, "Cancel");
    click(viewer, "Cancel");
    assert_only_files(state, "");
}

static void quitting_waits_for_the_export(void **state) {
    Viewer *viewer = *viewer_of(state);
    export_as(viewer, "a.pdf");
    quit(viewer);
    click(viewer, "Stay");
    press(viewer, SDLK_q, KMOD_LCTRL);
    assert_non_null(shown(viewer, "The window closes when"));
    assert_false(viewer_quits(viewer));
    finish(viewer);
    assert_true(viewer_quits(viewer));
    assert_only_files(state, "a.pdf");
}

static void quitting_at_once_leaves_nothing(void **state) {
    Viewer *viewer = *viewer_of(state);
    export_as(viewer, "a.pdf");
    export_as(viewer, "b.png");
    quit(viewer);
    click(viewer, "Quit without exporting");
    assert_true(viewer_quits(viewer));
    /* The window gives them up in the same way, but then waits for the gate. */
    for (int k = 0; k < 2; k++) queue_cancel(&viewer->gui.dialogs.exports, 0, viewer->controller);
    assert_only_files(state, "");
}

static void a_failure_keeps_the_window_open_and_stays_in_sight(void **state) {
    Viewer *viewer = *viewer_of(state);
    export_as(viewer, "absent/a.pdf");
    WAIT_UNTIL(shown(viewer, "cannot be written"));
    assert_non_null(shown(viewer, "Export the picture"));
    press(viewer, SDLK_ESCAPE, 0);
    export_as(viewer, "first.pdf");
    export_as(viewer, "absent/b.pdf");
    export_as(viewer, "last.pdf");
    quit(viewer);
    finish(viewer);
    assert_false(viewer_quits(viewer));
    assert_non_null(shown(viewer, "b.pdf: cannot be written"));
    assert_non_null(shown(viewer, "last.pdf"));
}

static void claims_stop_resume_and_follow_the_polygon(void **state) {
    Viewer *viewer = *viewer_of(state);
    Controller *controller = viewer->controller;
    press(viewer, SDLK_c, 0);
    assert_non_null(shown(viewer, "0 of 38"));
    WAIT_UNTIL(g_atomic_int_get(&held) > 0);
    click(viewer, "Cancel");
    assert_non_null(shown(viewer, "Stopped"));
    assert_false(dialogs_await_work(&viewer->gui.dialogs));
    click(viewer, "Resume");
    assert_non_null(shown(viewer, "Testing"));
    Scene triangle = preset_scene("triangle");
    open_scene(&viewer->documents, &triangle);
    finish(viewer);
    assert_null(shown(viewer, "Testing"));
    for (int row = 0; row < FINDING_COUNT; row += 6)
        assert_near(finding_at(&controller->findings, &controller->scene, row)->worst.value,
                    claim_test(controller->scene.shape, row).worst.value, 0);
}

#define VIEWER_TEST(name) cmocka_unit_test_setup_teardown(name, open_viewer, close_viewer)

int main(void) {
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(the_window_goes_on_and_each_file_has_its_own_scene),
        VIEWER_TEST(the_card_of_a_web_page_leaves_the_title_clear),
        VIEWER_TEST(cancel_keeps_the_old_file_and_ends_the_work),
        VIEWER_TEST(a_lesson_can_be_cancelled_too),
        VIEWER_TEST(quitting_waits_for_the_export),
        VIEWER_TEST(quitting_at_once_leaves_nothing),
        VIEWER_TEST(a_failure_keeps_the_window_open_and_stays_in_sight),
        VIEWER_TEST(claims_stop_resume_and_follow_the_polygon)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
