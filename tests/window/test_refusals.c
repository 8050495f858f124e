/* What the window says when a file, the clipboard or the graphics driver lets it down, word for
 * word. All but the driver's failures need no window, and are called directly. */
#include "core/controller/actions.h"
#include "core/controller/author.h"
#include "io/lesson_file.h"
#include "support/messages.h"
#include "support/shell.h"
#include "window/dialogs/dialogs.h"

static Controller *controller;
static Documents documents;
static Dialogs dialogs;

static const char *said(void) { return text_chars(controller->message.text); }

static int set_up(void **state) {
    (void)state;
    shell_ok("rm -rf state");
    g_auto(Scene) scene = preset_scene("paper");
    controller = controller_new(&scene, built_ins_load());
    documents = documents_new(controller);
    dialogs_init(&dialogs, NULL, &documents);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    dialogs_clear(&dialogs);
    documents_clear(&documents);
    controller_free(controller);
    return 0;
}

static void opening(void **state) {
    (void)state;
    dialogs_open_path(&dialogs, "none.csv");
    assert_message(said(), "none.csv: cannot be opened: No such file or directory");
    dialogs_open_text(&dialogs, "<svg>", "pasted text");
    assert_message(said(), "pasted text: this SVG is cut short or damaged");
    dialogs_open_text(&dialogs, "{\"format\":\"" LESSON_FORMAT "\",\"version\":1}", "pasted text");
    assert_message(said(), "pasted text: \"steps\" must list 1 to 200 steps");
    assert_true(controller_set(controller, "weights", "wc"));
    dialogs_open_text(&dialogs, "lon,lat\n0,0\n20,0\n5,5\n0,20\n", "pasted text");
    assert_message(said(),
                   "This polygon is not strictly convex, so the weights are now mean value.");
}

static void saving_into_a_folder_that_has_gone(void **state) {
    (void)state;
    shell_ok("mkdir gone");
    assert_true(save_scene_as(&documents, "gone/a.json", NULL));
    assert_message(said(), "Saved gone/a.json");
    shell_ok("rm -r gone");
    dialogs_answer_request(&dialogs, REQUEST_SAVE);
    assert_message(said(), "gone/a.json: cannot be written: No such file or directory");
}

static void a_lesson_that_cannot_be_autosaved(void **state) {
    (void)state;
    shell_ok("touch state"); /* a file, where the autosaves' folder would be */
    dialogs_answer_request(&dialogs, REQUEST_MAKE_LESSON);
    author_name(controller, "Côtes");
    assert_false(lesson_autosave(&documents, AT_ONCE));
    assert_message(said(), "Edits cannot be autosaved, so save them yourself. /*/state/sphbary: "
                           "cannot be created: Not a directory");
    dialogs_answer_request(&dialogs, REQUEST_MAKE_LESSON);
    assert_message(said(), "Save “Côtes” first: it cannot be autosaved, and would be lost.");
    assert_true(save_lesson_as(&documents, "lesson.json", NULL));
    assert_message(said(), "Saved lesson.json");
}

static void a_damaged_autosave_is_reported_and_kept(void **state) {
    (void)state;
    shell_ok("mkdir -p state/sphbary && touch state/sphbary/a.json");
    Recovery recovery = {0};
    recovery_offer(&recovery);
    assert_message(recovery.text, "There is unsaved work on “a.json” from *.");
    recovery_answer(&recovery, &documents, true);
    recovery_clear(&recovery);
    assert_message(said(), "/*/a.json: the file is empty");
    shell_ok("[ -e state/sphbary/a.json ]");
}

static void an_empty_clipboard(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"x11", "Nothing was pasted: the clipboard holds no text, or too much. * (Ctrl+O)."},
        {"dummy", "The clipboard holds no text."}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_setenv("SDL_VIDEODRIVER", CASES[k][0], TRUE);
        if (SDL_VideoInit(CASES[k][0]) != 0) fail_msg("%s: %s", CASES[k][0], SDL_GetError());
        dialogs_answer_request(&dialogs, REQUEST_PASTE);
        SDL_VideoQuit();
        assert_message(said(), CASES[k][1]);
    }
}

/* Mesa can be told to play an older driver. */
static void an_old_graphics_driver(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120",
         "sphbary: the window needs OpenGL 3.3, which this display does not offer (?*). Update * "
         "draw without a window"},
        {"MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=140",
         "sphbary: the graphics driver refused shaders/quad.vert: *3.30*"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_auto(Result) result = shell("SDL_VIDEODRIVER=x11 LIBGL_ALWAYS_SOFTWARE=1 "
                                      "MESA_SHADER_CACHE_DISABLE=true %s timeout 60 sphbary",
                                      CASES[k][0]);
        assert_message(g_strchomp(result.err), CASES[k][1]);
        assert_int_equal(result.status, 1);
    }
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(opening),
        TEST(saving_into_a_folder_that_has_gone),
        TEST(a_lesson_that_cannot_be_autosaved),
        TEST(a_damaged_autosave_is_reported_and_kept),
        TEST(an_empty_clipboard),
        cmocka_unit_test(an_old_graphics_driver),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
