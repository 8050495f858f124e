/* What must hold after any use of any control, over seeded random walks. */
#include "core/controller/author.h"
#include "hand.h"

static size_t pick(Random *random, size_t count) {
    return (size_t)random_between(random, 0, (double)count);
}

/* All that can be used, with one line of each list. */
static const Control **usable_controls(Controls *controls, Random *random) {
    const Control **usable = NULL;
    for (int r = 0; r < arrlen(controls->rows); r++) {
        for (int k = 0; k < arrlen(controls->rows[r].controls); k++) {
            const Control *control = &controls->rows[r].controls[k];
            if (*control->name) arrput(usable, control);
            if (control->kind != CONTROL_LIST) continue;
            ControlRow line = controls_line(controls, control, pick(random, control->line_count));
            for (int cell = 0; cell < arrlen(line.controls); cell++)
                if (*line.controls[cell].name) arrput(usable, &line.controls[cell]);
        }
    }
    return usable;
}

static void assert_names_are_unique(const Control **usable) {
    for (int i = 0; i < arrlen(usable); i++)
        for (int k = 0; k < i; k++)
            if (strcmp(usable[i]->name, usable[k]->name) == 0)
                fail_msg("two controls are named %s", usable[i]->name);
}

static const char *typed_for(const Control *control, Random *random) {
    static const char *const TEXTS[] = {
        "",
        "7",
        "-3.5",
        "12°30'S",
        "0:0.5",
        "1,2",
        "all",
        "t^2",
        "t^(",
        "nc-wc,cc-me",
        "edge=2",
        "1e999",
        "<b>\"%s",
        "navy,red",
        "ψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψψ"};
    if (control->kind == CONTROL_SLIDER) return pick(random, 2) ? "-1.5" : "2";
    return control->kind == CONTROL_FIELD ? TEXTS[pick(random, COUNT_OF(TEXTS))] : NULL;
}

static int rows_above_polygon(const Controls *controls) {
    int count = 0;
    while (count < arrlen(controls->rows) && strcmp(controls->rows[count].group, "polygon") != 0)
        count++;
    return count;
}

static void assert_scene_reads_back(const Scene *scene) {
    g_autofree char *saved = scene_to_json(scene);
    g_auto(Scene) copy = scene_of_text(saved);
    g_autofree char *again = scene_to_json(&copy);
    size_t same = 0;
    while (saved[same] && saved[same] == again[same]) same++;
    if (saved[same] != again[same])
        fail_msg("“%.60s” came back as “%.60s”", saved + same, again + same);
}

/* A choice that is not refused becomes the current one, if the control shows a current one. */
static void assert_choice_was_taken(Controller *it, const Control *before, int choice) {
    DESCRIBED(controls, it);
    const Control *after = controls_find(&controls, before->name, -1);
    if (before->kind != CONTROL_SEGMENTS || !after || it->message.text.chars) return;
    assert_true(after->current >= 0);
    assert_string_equal(after->choices[after->current].label, before->choices[choice].label);
}

static void use_any_control(Controller *it, Random *random) {
    DESCRIBED(controls, it);
    AUTO_ARRAY const Control **usable = usable_controls(&controls, random);
    assert_names_are_unique(usable);
    const Control *control = usable[pick(random, arrlenu(usable))];
    int choice = (int)pick(random, control->kind == CONTROL_LIST ? control->line_count
                                                                 : arrlenu(control->choices));
    Action action = control_action(control, choice);
    g_auto(Scene) before = {0};
    scene_assign(&before, &it->scene);
    controls_use(it, action, typed_for(control, random));
    if (it->request == REQUEST_MAKE_LESSON) {
        author_adopt(it, lesson_of_scene(&it->scene));
        author_open(it, 0, 0);
    }
    settle(it);
    controller_take_request(it);
    assert_choice_was_taken(it, control, choice);
    if (!action.setting) return;
    if (it->message.text.chars) assert_true(scene_equal(&it->scene, &before));
    /* Within a view, no setting moves the controls below it. */
    DESCRIBED(after, it);
    if (it->scene.view == before.view && !in_lesson(it) && !it->presents)
        assert_int_equal(rows_above_polygon(&after), rows_above_polygon(&controls));
}

static void walk(Controller *it, Random random) {
    for (int step = 0; step < trials(400); step++) {
        use_any_control(it, &random);
        pass_time(it, random_between(&random, 0, 1));
        assert_scene_reads_back(&it->scene);
    }
}

static void on_the_desktop(void **state) { walk(*state, (Random){20}); }

static void on_the_page(void **state) {
    ((Controller *)*state)->front_end.is_page = true;
    walk(*state, (Random){21});
}

/* A note then stands in its control's place. */
static bool is_explained_as_idle(const Controller *it, const char *name) {
    return name && setting_named(name)->idle &&
           !setting_has_effect(setting_named(name), &it->scene);
}

static void every_view_names_controls_that_exist(void **state) {
    Controller *it = *state;
    for (const View *const *view = VIEWS; *view; view++) {
        controller_set(it, "view", (*view)->key);
        settle(it);
        for (const ViewRow *row = (*view)->rows; row && row->label; row++)
            assert_true(is_explained_as_idle(it, row->setting) ||
                        has_control(it, row->setting ? setting_named(row->setting)->label
                                                     : row->buttons->command));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(on_the_desktop), TEST(on_the_page),
                                       TEST(every_view_names_controls_that_exist)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
