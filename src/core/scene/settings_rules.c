#include "settings_rules.h"

#include "consequences.h"

static bool given_as(const char *const *texts, const char *name, const char *value) {
    return text_given(texts, name) && is_word(text_given(texts, name), value);
}

static bool given_but_not_as(const char *const *texts, const char *name, const char *value) {
    return text_given(texts, name) && !given_as(texts, name, value);
}

const Setting *scale_option(const char *const *texts) {
    if (given_but_not_as(texts, "levels", "even")) return setting_named("levels");
    return given_but_not_as(texts, "range", "none") ? setting_named("range") : NULL;
}

bool options_conflict(const char *const *texts, Text *reason) {
    const Setting *scale = scale_option(texts);
    bool listed = given_as(texts, "levels", "listed");
    const char *bands = listed ? NULL : text_given(texts, "bands");
    /* A sweep may measure each family of a list against another. */
    if (given_but_not_as(texts, "families", "none") &&
        ((text_given(texts, "compare") && !text_given(texts, "of")) || text_given(texts, "layout")))
        text_append(reason, "--families makes a grid, and cannot go with --compare or --layout");
    else if (scale && (bands || given_as(texts, "style", "bands")))
        text_append(reason, "--%s %s is for isolines and maps, and cannot go with %s", scale->name,
                    texts[scale - SETTINGS], bands ? "a list of bands or levels" : "--style bands");
    else if (given_as(texts, "levels", "auto") && given_but_not_as(texts, "range", "none"))
        text_append(reason,
                    "--levels auto follows the view and --range fixes the scale; give one of them");
    else if (listed && given_but_not_as(texts, "range", "none"))
        text_append(reason, "--levels listed and --range each fix the scale; give one of them");
    else return false;
    return true;
}

void options_imply(Scene *scene, const char *const *texts) {
    const char *style = text_given(texts, "style");
    const char *bands = text_given(texts, "bands");
    const char *levels = text_given(texts, "levels");
    if (text_given(texts, "function") && *scene->function && !text_given(texts, "view") &&
        scene->view == VIEWS[0])
        scene->view = view_named("interpolation");
    /* Levels are drawn as labelled lines, which is what isolines at given levels are. */
    if (bands && scene->levels != LEVELS_LISTED && (scene->style == STYLE_ISOLINES || !style))
        scene->style = STYLE_BANDS;
    /* On a map they are the borders of its steps. A difference has a scale of its own. */
    bool lists =
        bands && !levels && scene_has_scale(scene) && scene_comparison(scene) != COMPARE_DIFFERENCE;
    if (lists) scene->levels = LEVELS_LISTED;
    else if (scene->levels == LEVELS_LISTED && given_but_not_as(texts, "range", "none"))
        scene->levels = LEVELS_EVEN;
    if (scale_option(texts) && scene->style == STYLE_BANDS &&
        !view_has_setting(scene->view, "range"))
        scene->style = text_given(texts, "isolines") ? STYLE_ISOLINES : STYLE_MAP;
    if (text_given(texts, "vertex") && !text_given(texts, "narrow") &&
        scene_has(scene, TAKES_STUDY))
        scene->study.is_narrow = true;
    /* An option overrules the grid and the range of a saved scene. */
    if (!text_given(texts, "families") &&
        (text_given(texts, "method") || text_given(texts, "weights") ||
         text_given(texts, "compare")))
        scene->grid.family_count = 0;
    if (levels || lists) levels_prevail(scene);
    scene->pinned = (style || bands ? AUTOMATIC_STYLE : 0) | (levels ? AUTOMATIC_LEVELS : 0) |
                    (text_given(texts, "colormap") ? AUTOMATIC_MAP : 0);
}
