/* The slider and the live field, fed input directly. */
#include "support/testing.h"
#include "window/ui/editor.h"
#include "window/ui/widgets.h"

typedef struct {
    Ui ui;
    Typesetter *type;
    double power;
    int changes;
    char formula[32];
} Form;

/* The slider's track runs from x = 8 to 168. */
static void feed(Form *form, Point pointer, Input input) {
    for (int pass = 0; pass < 2; pass++) {
        Ui *ui = &form->ui;
        ui_begin(ui, form->type, (Box){0, 0, 300, 200}, pointer, pass ? (Input){0} : input);
        form->changes +=
            ui_slider(ui, (Box){0, 0, 176, 28}, "power", &form->power, -4, 4, 0.1, NULL);
        const char *text = ui_field(ui, (Box){0, 40, 176, 28}, "formula", form->formula,
                                    form->formula, FIELD_LIVE);
        if (text) g_strlcpy(form->formula, text, sizeof form->formula);
        ui_end(ui);
    }
}

static void press_key(Form *form, SDL_Keycode key) {
    feed(form, (Point){-1, -1}, (Input){INPUT_KEY, .key = key});
}

static int set_up(void **state) {
    Form *form = *state = g_new(Form, 1);
    *form = (Form){.type = typesetter_new(1), .formula = "t"};
    ui_init(&form->ui);
    return 0;
}

static int tear_down(void **state) {
    Form *form = *state;
    ui_clear(&form->ui);
    typesetter_free(form->type);
    g_free(form);
    return 0;
}

static void a_slider_follows_the_pointer_and_the_arrows(void **state) {
    Form *form = *state;
    feed(form, (Point){128, 14}, (Input){.kind = INPUT_PRESS});
    assert_near(form->power, 2, 0);
    feed(form, (Point){999, 150}, (Input){.kind = INPUT_NONE});
    assert_near(form->power, 4, 0);
    assert_true(form->ui.adjusts);
    feed(form, (Point){88, 14}, (Input){.kind = INPUT_RELEASE});
    assert_false(form->ui.adjusts);
    press_key(form, SDLK_RIGHT);
    assert_near(form->power, 0, 0);
    press_key(form, SDLK_TAB);
    for (int k = 0; k < 3; k++) press_key(form, SDLK_RIGHT);
    assert_near(form->power, 0.3, 0);
    press_key(form, SDLK_HOME);
    press_key(form, SDLK_LEFT);
    assert_near(form->power, -4, 0);
    assert_int_equal(form->changes, 7);
}

static void a_live_field_reports_each_change_and_escape_takes_them_back(void **state) {
    Form *form = *state;
    press_key(form, SDLK_TAB);
    press_key(form, SDLK_TAB);
    press_key(form, SDLK_END);
    feed(form, (Point){-1, -1}, (Input){INPUT_TEXT, .text = "^2"});
    assert_string_equal(form->formula, "t^2");
    assert_true(form->ui.adjusts);
    press_key(form, SDLK_ESCAPE);
    assert_string_equal(form->formula, "t");
    press_key(form, SDLK_RETURN);
    feed(form, (Point){-1, -1}, (Input){INPUT_TEXT, .text = "1"});
    press_key(form, SDLK_RETURN);
    press_key(form, SDLK_ESCAPE);
    assert_string_equal(form->formula, "1");
    assert_false(form->ui.adjusts);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_slider_follows_the_pointer_and_the_arrows, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_live_field_reports_each_change_and_escape_takes_them_back,
                                        set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
