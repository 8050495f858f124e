/* The lines of words on the first screen: what the method is, why the methods may look alike, and
 * what is shown. Each keeps room for two lines, so that no control moves when its words change. */
#include "core/measure/criteria.h"
#include "describing.h"

#include <string.h>

/* In radians. The methods' difference falls with the square of the size, and here it is under a
 * thousandth. */
#define ALMOST_FLAT 0.05

static void add_explanation(Controls *controls, const char *text) {
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_TEXT, "", text, .tone = TONE_NOTE, .lines = 2});
}

void explain_method(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_explanation(controls,
                    scene_lists_families(scene)
                        ? "Each panel has its own family: a method with a kind of weights."
                    : family_has_function(scene->family)
                        ? "Your function c of the arc t from a point to a vertex makes the weights."
                        : family_facts(scene->family)->method.sentence);
}

static bool is_mean_value(Family family) {
    return family_facts(family)->angles == ANGLES_AT_X ||
           (family_has_power(family) && family.power == 1);
}

static bool is_wachspress(Family family) {
    return family_facts(family)->angles == ANGLES_AT_VERTEX ||
           (family_has_power(family) && family.power == 0);
}

/* The first that applies, so that its advice is the step that comes next. */
static const char *difference_of_methods(const Scene *scene) {
    const Shape *shape = scene->shape;
    Family family = scene->family;
    if (!shape->polygon || scene_lists_families(scene)) return "";
    if (shape->count == 3)
        return "On a triangle all methods and weights are equal. Add a vertex to tell them apart.";
    if (family_has_function(family))
        return "c = 1 gives NC-WC, cos(t) gives CF-WC, and sin(t) mean value.";
    if (is_mean_value(family))
        return shape_is_convex(shape)
                   ? "With mean value, NC, CC and CF are equal where defined. Try Wachspress."
                   : "With mean value, NC, CC and CF are equal where defined. Try maximum entropy.";
    if (is_wachspress(family) && circle_gap(shape) < 1e-9)
        return "These vertices lie on one circle, so NC, CC and CF are equal. Drag one off it.";
    if (shape->radius < ALMOST_FLAT)
        return "So small a polygon is almost flat, and the methods hardly differ. Grow it.";
    if (is_wachspress(family) && family.method != SPHBARY_NC)
        return "CC and CF are equal where CC is defined; NC differs. See the polygon “wide”.";
    return "With these weights NC differs from CC. Compare shows by how much.";
}

void explain_difference(Controls *controls) {
    add_explanation(controls, difference_of_methods(&controls->controller->scene));
}

/* It ends in a comma, since more words follow. */
static Word coordinate_in_words(const Scene *scene) {
    if (scene_lists_vertices(scene)) return word("each ψᵢ, the share of vertex vᵢ,");
    if (scene->vertex == SHOW_SUM && scene_has(scene, TAKES_SUM))
        return word("Σψ, the sum of all vertices’ shares,");
    if (scene->vertex == SHOW_LEAST && scene_has(scene, TAKES_SUM))
        return word("the least of all vertices’ shares ψᵢ,");
    size_t vertex = shown_vertex(scene);
    return word("%s, the share of vertex %s,", symbol("ψ", vertex).text, symbol("v", vertex).text);
}

void explain_view(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    const View *variant = scene_variant(scene);
    const char *meaning =
        scene_comparison(scene) == COMPARE_DIFFERENCE && scene_has(scene, TAKES_VERTEX)
            ? "how @ differs between the two families."
            : (variant->meaning ? variant : scene->view)->meaning;
    if (!meaning) return;
    int before = (int)strcspn(meaning, "@");
    AUTO_TEXT text = {0};
    text_append(&text, "Shown: %.*s", before, meaning);
    if (meaning[before])
        text_append(&text, "%s%s", coordinate_in_words(scene).text, meaning + before + 1);
    add_explanation(controls, text.chars);
}
