/* The method, the weights, and the other families that they are compared with. */
#include "core/scene/family_text.h"
#include "describing.h"

/* The table's family, with the power or the formula that the user last chose. */
static Family offered_family(const Scene *scene, const FamilyFacts *facts) {
    Family family = scene->family;
    family.method = facts->family.method;
    family.weights = facts->family.weights;
    return family;
}

void add_method(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    if (family_has_function(scene->family) && !scene_lists_families(scene)) {
        add_text(controls, TONE_NOTE, "None: the formula alone decides");
        return;
    }
    add_setting(controls, "method", SEGMENTS);
    if (scene_lists_families(scene)) arrlast(arrlast(controls->rows).controls).current = -1;
}

void add_power_slider(Controls *controls, const char *name) {
    static const char *const NAMED_POWERS[] = {", WC", ", MV", ", DH"};
    Family family = controls->controller->scene.family;
    double power = family.power;
    Word label = word("p = %s%s", rounded(power, 3).text,
                      power == 0 || power == 1 || power == 2 ? NAMED_POWERS[(int)power] : "");
    add_control(controls,
                (Control){CONTROL_SLIDER, name, label.text, family_facts(family)->weights.tip,
                          .action = set_to("weights", "p="),
                          .slider = {power, -SPHBARY_MAX_POWER, SPHBARY_MAX_POWER, 0.1}});
}

/* Adds each kind of weights as a choice: the paper's two, or all of them with whose they are.
 * Returns the place of the present ones among them, or -1. */
static int add_weights_choices(Controls *controls, bool all) {
    const Scene *scene = &controls->controller->scene;
    int current = -1;
    for (const FamilyFacts *facts = FAMILIES; facts < FAMILIES + FAMILY_COUNT; facts++) {
        Family family = offered_family(scene, facts);
        /* Every kind of weights has a family with the first method. */
        if (family.method != FAMILIES->family.method || (!all && !family_is_papers(family)))
            continue;
        if (family.weights == scene->family.weights && !scene_lists_families(scene))
            current = (int)arrlen(controls->choices);
        Word label = word("%s (%s)", facts->weights.label,
                          family_on_polyhedron(family) ? "the paper’s" : "our extension");
        Word key = weights_key(family);
        add_choice(controls, all ? label.text : facts->weights.label,
                   all ? NULL : facts->weights.tip,
                   (Action){"weights", key.text,
                            .then_type_in = family_has_function(family) ? "Formula c(t)" : NULL});
    }
    return current;
}

/* The paper's two kinds are in sight. Any other takes their place, with its parameter. */
void add_weights(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    const Family *family = &scene->family;
    const FamilyFacts *facts = family_facts(*family);
    if (family_is_papers(*family) || scene_lists_families(scene)) {
        int current = add_weights_choices(controls, false);
        add_control(controls, (Control){CONTROL_SEGMENTS, "Weights", .current = current});
    } else if (family_has_power(*family)) {
        add_power_slider(controls, "Power p");
    } else if (family_has_function(*family)) {
        add_control(controls, (Control){CONTROL_TEXT, "", "c(t) =", .is_compact = true});
        add_control(controls, (Control){CONTROL_FIELD, "Formula c(t)", family->function,
                                        facts->weights.tip, .text = family->function,
                                        .is_live = true, .action = set_to("weights", "c=")});
    } else {
        add_choice(controls, facts->weights.label, facts->weights.tip, (Action){0});
        add_control(controls, (Control){CONTROL_SEGMENTS, "Weights", .current = 0});
    }
    int current = add_weights_choices(controls, true);
    add_control(controls,
                (Control){CONTROL_MENU, "All weights", "", .is_compact = true, .current = current});
}

void describe_family(Controls *controls, bool explains) {
    add_row(controls, "Method");
    add_method(controls);
    if (explains) explain_method(controls);
    add_row(controls, "Weights");
    add_weights(controls);
    if (explains) explain_difference(controls);
}

/* Writes the families on show as a list for the setting "families". `toggled` is left out if it is
 * among them, and then this returns true; otherwise it goes at the end. */
static bool write_families(const Scene *scene, const Family *toggled, Text *list) {
    bool found = false;
    for (int k = 0; k < scene_family_count(scene); k++) {
        bool is_toggled = toggled && family_equal(scene_family(scene, k), *toggled);
        found |= is_toggled;
        if (!is_toggled)
            text_append(list, "%s%s", list->chars ? "," : "",
                        family_key(scene_family(scene, k)).text);
    }
    if (toggled && !found) text_append(list, ",%s", family_key(*toggled).text);
    return found;
}

static void add_family_list(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_setting(controls, "families", DEFAULT_LOOK);
    for (const FamilyFacts *facts = FAMILIES; facts < FAMILIES + FAMILY_COUNT; facts++) {
        Family family = offered_family(scene, facts);
        AUTO_TEXT list = {0};
        bool shown = write_families(scene, &family, &list);
        if (!list.chars) continue; /* the last one stays */
        add_choice(controls, word("%s %s", shown ? "Remove" : "Add", family_name(family).text).text,
                   NULL, set_to("families", list.chars));
    }
    add_control(controls, (Control){CONTROL_MENU, "Add or remove a family", "", .is_compact = true,
                                    .current = -1});
}

/* How a family stands to the one on show. The first two make the telling comparisons. */
typedef enum { SAME_WEIGHTS, SAME_METHOD, UNRELATED, THE_SAME } Kinship;

static Kinship kinship_of(Family family, Family shown) {
    if (family_equal(family, shown)) return THE_SAME;
    if (weights_equal(family, shown)) return SAME_WEIGHTS;
    return family.method == shown.method && family_is_papers(family) ? SAME_METHOD : UNRELATED;
}

/* Returns the place of the one that is compared with, or else `current`. */
static int add_comparisons(Controls *controls, Kinship kinship, int current) {
    static const char *const TIPS[] = {"the same weights", "the same method", NULL};
    const Scene *scene = &controls->controller->scene;
    for (const FamilyFacts *facts = FAMILIES; facts < FAMILIES + FAMILY_COUNT; facts++) {
        bool is_other = scene->comparison != COMPARE_OFF && facts == family_facts(scene->other);
        Family family = is_other ? scene->other : offered_family(scene, facts);
        if (kinship_of(family, scene->family) != kinship) continue;
        if (is_other) current = (int)arrlen(controls->choices);
        add_choice(controls, family_name(family).text, TIPS[kinship],
                   set_to("compare", family_key(family).text));
    }
    return current;
}

static void add_comparison_menu(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    bool compares = scene->comparison != COMPARE_OFF;
    bool lists = scene_lists_families(scene);
    if (compares || lists) add_choice(controls, "Nothing", NULL, set_to("layout", "single"));
    int current = add_comparisons(controls, SAME_WEIGHTS, -1);
    current = add_comparisons(controls, SAME_METHOD, current);
    add_choice(controls, "A grid of the paper’s six", NULL, set_to("families", "all"));
    if (lists) current = (int)arrlen(controls->choices);
    /* It starts with what is on show, and with two families at least. */
    AUTO_TEXT list = {0};
    Family counterpart = family_counterpart(scene->family);
    write_families(scene, lists || compares ? NULL : &counterpart, &list);
    add_choice(controls, "A grid of any families…", NULL,
               (Action){"families", list.chars, .then_type_in = "Families"});
    current = add_comparisons(controls, UNRELATED, current);
    add_control(controls, (Control){CONTROL_MENU, "Compare with",
                                    lists      ? "Grid"
                                    : compares ? family_name(scene->other).text
                                               : "With another family…",
                                    .is_compact = lists, .current = current});
}

static void add_two_layouts(Controls *controls) {
    const Setting *layout = setting_named("layout");
    Comparison now = scene_comparison(&controls->controller->scene);
    for (int k = 0; k < 2; k++) {
        Keyword keyword = layout->keyword(k ? COMPARE_DIFFERENCE : COMPARE_SIDE);
        add_choice(controls, keyword.label, NULL, set_to(layout->name, keyword.key));
    }
    add_control(controls, (Control){CONTROL_MENU, layout->label, layout->keyword((int)now).label,
                                    .current = now == COMPARE_DIFFERENCE});
}

void describe_comparison(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_row(controls, "Compare");
    add_comparison_menu(controls);
    if (scene_lists_families(scene)) add_family_list(controls);
    else if (scene_comparison(scene) != COMPARE_OFF && scene_has(scene, TAKES_LAYOUT))
        add_setting(controls, "layout", DEFAULT_LOOK);
    else if (scene_comparison(scene) != COMPARE_OFF && scene_has(scene, TAKES_DIFFERENCE))
        add_two_layouts(controls);
}
