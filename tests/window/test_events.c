/* Events that xdotool cannot make, or not so many of, fed to the window in this process. */
#include "io/scene_file.h"
#include "support/shell.h"
#include "window/viewer.h"

static Viewer *open_viewer(void) {
    g_auto(Scene) scene = preset_scene("paper");
    Viewer *viewer =
        viewer_new(&scene, &(ViewerOptions){.width = 900, .height = 700, .scale = 1}, NULL);
    assert_non_null(viewer);
    return viewer;
}

static void drop(Viewer *viewer, Uint32 type, const char *text) {
    viewer_handle(viewer, &(SDL_Event){.drop = {type, .file = text ? SDL_strdup(text) : NULL}});
}

static void press_key(Viewer *viewer, SDL_Keycode key, SDL_Scancode place, Uint16 modifiers) {
    viewer_handle(viewer, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {place, key, modifiers, 0}}});
}

static void button(Viewer *viewer, Uint32 type, Point at, int clicks) {
    viewer_handle(viewer,
                  &(SDL_Event){.button = {type, .button = SDL_BUTTON_LEFT, .clicks = (Uint8)clicks,
                                          .x = (int)at.x, .y = (int)at.y}});
}

static void dropped_files_and_text_open_and_can_be_undone(void **state) {
    (void)state;
    write_text("dropped.csv", "lon,lat\n0,0\n7,0\n0,9\n");
    Viewer *viewer = open_viewer();
    drop(viewer, SDL_DROPFILE, "dropped.csv");
    drop(viewer, SDL_DROPCOMPLETE, NULL);
    assert_near(viewer->controller->scene.shape->vertices[1].lon, 7, 0);
    const char *const lines[] = {"lon,lat", "0,0", "8,0", "0,9"};
    for (size_t i = 0; i < COUNT(lines); i++) drop(viewer, SDL_DROPTEXT, lines[i]);
    drop(viewer, SDL_DROPCOMPLETE, NULL);
    assert_near(viewer->controller->scene.shape->vertices[1].lon, 8, 0);
    press_key(viewer, SDLK_z, SDL_SCANCODE_Z, KMOD_LCTRL);
    assert_near(viewer->controller->scene.shape->vertices[1].lon, 7, 0);
    viewer_free(viewer);
}

static void keys_work_on_french_and_russian_keyboards(void **state) {
    (void)state;
    Viewer *viewer = open_viewer();
    press_key(viewer, 0xE9, SDL_SCANCODE_2, 0);  /* é */
    press_key(viewer, 0x446, SDL_SCANCODE_W, 0); /* ц */
    assert_true(family_equal(viewer->controller->scene.family, family_of(SPHBARY_CC, SPHBARY_WC)));
    press_key(viewer, SDLK_z, SDL_SCANCODE_W, KMOD_LCTRL);
    assert_int_equal(viewer->controller->scene.family.weights, SPHBARY_MV);
    viewer_free(viewer);
}

/* One press and an odd number of repeats, so that a toggle which repeats ends where it began. */
static void hold_key(Viewer *viewer, SDL_Keycode key, const char *text) {
    for (Uint8 repeat = 0; repeat < 4; repeat++) {
        SDL_Event typed = {.text = {SDL_TEXTINPUT, .text = {*text}}};
        SDL_FlushEvents(SDL_KEYDOWN, SDL_TEXTINPUT);
        if (*text) SDL_PeepEvents(&typed, 1, SDL_ADDEVENT, 0, 0);
        viewer_handle(viewer,
                      &(SDL_Event){.key = {SDL_KEYDOWN, .repeat = repeat, .keysym.sym = key}});
    }
}

static void a_held_key_steps_on_but_removes_and_toggles_once(void **state) {
    (void)state;
    Viewer *viewer = open_viewer();
    hold_key(viewer, SDLK_RIGHTBRACKET, "]");
    assert_int_equal(viewer->controller->scene.vertex, 4);
    hold_key(viewer, SDLK_DELETE, "");
    assert_int_equal(viewer->controller->scene.shape->count, 4);
    hold_key(viewer, SDLK_t, "t");
    hold_key(viewer, SDLK_p, "p");
    hold_key(viewer, SDLK_SLASH, "?");
    assert_int_equal(viewer->controller->dialog, DIALOG_HELP);
    hold_key(viewer, SDLK_F1, "");
    assert_int_equal(viewer->controller->dialog, DIALOG_NONE);
    assert_true(viewer->controller->presents);
    hold_key(viewer, SDLK_ESCAPE, "");
    assert_true(in_lesson(viewer->controller) && !viewer->controller->presents);
    viewer_free(viewer);
}

/* A control's middle or a vertex, since random places would mostly miss. */
static Point random_target(const Viewer *viewer, Random *random) {
    const DrawItem *items = viewer->gui.ui.draw_list.listed;
    const Picture *picture = &viewer->controller->picture;
    double choice = random_between(random, 0, 1);
    if (choice < 0.6 && arrlenu(items) > 0)
        return box_centre(items[(size_t)random_between(random, 0, (double)arrlenu(items))].box);
    Point vertex = lens_project(
        &picture->panes->lens,
        shape_at(picture->scene.shape,
                 (size_t)random_between(random, 0, (double)picture->scene.shape->count)));
    return choice < 0.8 && box_contains(picture->box, vertex)
               ? vertex
               : (Point){random_between(random, -20, 620), random_between(random, -20, 720)};
}

static void random_act(Viewer *viewer, Random *random) {
    static const SDL_Keycode KEYS[] = {
        SDLK_1,   SDLK_2,      SDLK_3,      SDLK_m,      SDLK_w,     SDLK_f, SDLK_DELETE,
        SDLK_TAB, SDLK_RETURN, SDLK_ESCAPE, SDLK_ESCAPE, SDLK_RIGHT, SDLK_z, SDLK_z,
        SDLK_TAB, SDLK_TAB,    SDLK_SPACE,  SDLK_DOWN,   SDLK_n};
    Point at = random_target(viewer, random);
    double choice = random_between(random, 0, 1);
    SDL_Keycode key = KEYS[(size_t)random_between(random, 0, sizeof KEYS / (double)sizeof *KEYS)];
    if (choice < 0.75) button(viewer, SDL_MOUSEBUTTONDOWN, at, choice < 0.08 ? 2 : 1);
    if (choice > 0.65 && choice < 0.92)
        press_key(viewer, key, SDL_SCANCODE_UNKNOWN, key == SDLK_z ? KMOD_LCTRL : 0);
    if (choice < 0.75)
        button(viewer, SDL_MOUSEBUTTONUP, choice < 0.55 ? at : random_target(viewer, random), 1);
    if (choice > 0.96) viewer_handle(viewer, &(SDL_Event){.text = {SDL_TEXTINPUT, .text = "5"}});
    else if (choice > 0.92)
        viewer_handle(viewer,
                      &(SDL_Event){.wheel = {SDL_MOUSEWHEEL,
                                             .preciseY = (float)random_between(random, -40, 60)}});
}

static void any_sequence_of_input_leaves_a_scene_that_saves(void **state) {
    (void)state;
    const char *wanted = g_getenv("SPHBARY_TEST_ACTS");
    Viewer *viewer = open_viewer();
    Random random = {9};
    for (gint64 act = 0; act < (wanted ? g_ascii_strtoll(wanted, NULL, 10) : 600); act++) {
        random_act(viewer, &random);
        /* The chooser could wander out of the scratch folder. */
        viewer->gui.dialogs.kind = NO_FILE_DIALOG;
        viewer->controller->presents &= act % 20 != 0;
        viewer->controller->flight.flies = false;
        if (act % 3 == 0) viewer_step(viewer);
        g_autofree char *text = scene_to_json(&viewer->controller->scene);
        g_auto(Scene) copy = scene_of_text(text);
        assert_int_equal(copy.shape->count, viewer->controller->scene.shape->count);
    }
    assert_int_equal(glGetError(), GL_NO_ERROR);
    assert_null(viewer->renderer.quads.error);
    viewer_free(viewer);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dropped_files_and_text_open_and_can_be_undone),
        cmocka_unit_test(keys_work_on_french_and_russian_keyboards),
        cmocka_unit_test(a_held_key_steps_on_but_removes_and_toggles_once),
        cmocka_unit_test(any_sequence_of_input_leaves_a_scene_that_saves),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
