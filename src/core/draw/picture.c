#include "picture.h"

#include "notes.h"
#include "core/views/pattern.h"

#define TITLE_HEIGHT 32
#define LEGEND_HEIGHT 40
#define CAPTION_HEIGHT 46
#define GAP 10
#define INSET_SHARE 0.3

static void survey(Picture *picture, SurveyOf which, Sampler sampler) {
    Surveyed *surveyed = &picture->surveyed[which];
    if (!sampler_equal(&surveyed->sampler, &sampler)) surveyed->survey = survey_of(&sampler);
    sampler_clear(&surveyed->sampler);
    surveyed->sampler = sampler;
}

static Sampler quantity(const Scene *scene, Family family) {
    return scene->view == VIEW_INTERPOLATION ? sampler_interpolating(scene->shape, family)
                                             : sampler_new(scene->shape, family, scene->vertex);
}

static void take_surveys(Picture *picture) {
    const Scene *scene = &picture->scene;
    bool two = scene_comparison(scene) != COMPARE_OFF;
    for (int k = 0; k <= two; k++) {
        Sampler sampler = quantity(scene, k ? scene->other : scene->family);
        if (sampler.normalised) picture->least_sums[k] = least_sum(scene->shape, sampler.family);
        sampler.sum_vanishes = picture->least_sums[k].value < 0;
        survey(picture, k, sampler);
        const Survey *found = picture_survey(picture, k);
        picture->has_undefined |= found->undefined_share > 0;
        picture->has_negative |= scene->view == VIEW_CONTOURS && found->low.value < NEGATIVE_LEVEL;
    }
    picture->compares = two && (scene->view == VIEW_CONTOURS || scene->shape->has_values);
    if (!picture->compares) return;
    Sampler difference = quantity(scene, scene->family);
    difference.subtracts = true;
    difference.other = scene->other;
    difference.sum_vanishes = picture_divides_by_zero(picture);
    survey(picture, OF_DIFFERENCE, difference);
    double size =
        fmax(scene->view == VIEW_CONTOURS, survey_largest(picture_survey(picture, OF_FIRST)).value);
    picture->identical = survey_largest(picture_survey(picture, OF_DIFFERENCE)).value <=
                         size * rounding_error(scene->shape);
}

Band picture_extent(const Picture *picture) {
    Band extent = {INFINITY, -INFINITY};
    for (int k = 0; k <= picture->compares; k++)
        extent = (Band){fmin(extent.low, picture_survey(picture, k)->low.value),
                        fmax(extent.high, picture_survey(picture, k)->high.value)};
    return extent;
}

/* Both families share one scale. Beside a pole it ends at what the vertices suggest. */
static Band value_range(const Picture *picture) {
    Band range = picture_extent(picture);
    Band given = {INFINITY, -INFINITY};
    bool poles = sampler_has_poles(&picture->surveyed[picture->compares].sampler) ||
                 sampler_has_poles(&picture->surveyed[OF_FIRST].sampler);
    const Sampler *first = &picture->surveyed[OF_FIRST].sampler;
    for (size_t i = 0; poles && i < first->shape->count; i++)
        given = (Band){fmin(given.low, first->factors[i]), fmax(given.high, first->factors[i])};
    double margin = given.high > given.low ? (given.high - given.low) / 2 : 1;
    return poles
               ? (Band){fmax(range.low, given.low - margin), fmin(range.high, given.high + margin)}
               : range;
}

static bool bands_meet(const Bands *bands, Band range) {
    for (int i = 0; i < bands->count; i++)
        if (bands->at[i].high >= range.low && bands->at[i].low <= range.high) return true;
    return false;
}

static Ramp styled_ramp(Picture *picture, bool lines_only) {
    const Scene *scene = &picture->scene;
    Band range = value_range(picture);
    if (scene->view == VIEW_INTERPOLATION) return ramp_of_steps(range.low, range.high, scene->map);
    picture->bands_miss = scene->style == STYLE_BANDS && bands_equal(&scene->bands, &PAPER_BANDS) &&
                          !bands_meet(&scene->bands, range);
    Ramp ramp = scene->style == STYLE_MAP && !lines_only
                    ? ramp_of_steps(range.low, range.high, scene->map)
                : scene->style == STYLE_BANDS && !picture->bands_miss
                    ? ramp_of_bands(&scene->bands, scene->map)
                    : ramp_of_isolines(range.low, range.high, scene->isolines);
    ramp.marks_negative = picture->has_negative;
    return ramp;
}

static void add_layer(Picture *picture, Pane *pane, SurveyOf which) {
    pane->surveys[pane->layer_count] = *picture_survey(picture, which);
    pane->layers[pane->layer_count++] = sampler_copy(&picture->surveyed[which].sampler);
}

static void show_blend(const Picture *picture, Pane *pane, SurveyOf which) {
    const Shape *shape = picture->scene.shape;
    for (int channel = 0; channel < 3; channel++) {
        Sampler layer = sampler_copy(&picture->surveyed[which].sampler);
        for (size_t i = 0; i < shape->count; i++) {
            Colour colour = vertex_colour(i, shape->count);
            if (picture->scene.map == MAP_GREY) colour = greyed(colour);
            layer.factors[i] = channel == 0 ? colour.r : channel == 1 ? colour.g : colour.b;
        }
        pane->layers[pane->layer_count++] = layer;
    }
    pane->ramp = (Ramp){RAMP_BLEND, .scaling = {0, 1}};
}

static bool has_field(const Scene *scene) {
    return scene->shape->polygon &&
           ((scene->view == VIEW_CONTOURS && !scene->arrows) || scene->view == VIEW_INTERPOLATION);
}

static Pane *add_pane(Picture *picture, Family family, Word title) {
    Pane *pane = &picture->panes[picture->pane_count++];
    *pane = (Pane){.title = title, .family = family, .glass = scene_is_spatial(&picture->scene)};
    return pane;
}

static Word title_for(const Scene *scene, Family family) {
    static const char *const CONSTRUCTIONS[] = {"the polyhedron Q", "the tangent plane at x",
                                                "arcs and angles"};
    const char *name = family_name(family);
    switch (scene->view) {
    case VIEW_CONSTRUCTION: return word("%s: %s", name, CONSTRUCTIONS[family.method]);
    case VIEW_INTERPOLATION: return word("%s: interpolation", name);
    case VIEW_DEFORMATION: return word("%s: deformation", name);
    default:
        return word("%s, %s", scene->arrows ? "x = Σψᵢvᵢ" : quantity_name(scene->vertex).text,
                    name);
    }
}

static void add_family_pane(Picture *picture, SurveyOf which) {
    const Scene *scene = &picture->scene;
    Family family = which == OF_FIRST ? scene->family : scene->other;
    Pane *pane = add_pane(picture, family, title_for(scene, family));
    if (!has_field(scene)) return;
    if (scene->view == VIEW_INTERPOLATION && !scene->shape->has_values) {
        show_blend(picture, pane, which);
    } else {
        add_layer(picture, pane, which);
        pane->ramp = styled_ramp(picture, false);
    }
}

static void add_joint_pane(Picture *picture, bool difference) {
    const Scene *scene = &picture->scene;
    Pane *pane =
        add_pane(picture, scene->family,
                 word("%s, %s %s %s", quantity_name(scene->vertex).text, family_name(scene->family),
                      difference ? "−" : "and", family_name(scene->other)));
    if (!has_field(scene)) return;
    add_layer(picture, pane, difference ? OF_DIFFERENCE : OF_FIRST);
    if (difference) {
        double largest = survey_largest(picture_survey(picture, OF_DIFFERENCE)).value;
        if (sampler_has_poles(pane->layers)) largest = fmin(largest, 1);
        /* Rounding noise stays inside the one pale step around 0. */
        pane->ramp = picture->identical || !(largest > 0) ? ramp_of_steps(0, 0, MAP_DIVERGING)
                                                          : ramp_around_zero(largest, scene->map);
    } else {
        add_layer(picture, pane, OF_SECOND);
        pane->ramp = styled_ramp(picture, true);
        pane->ramp.kind = RAMP_OVERLAY;
    }
}

static void add_panes(Picture *picture) {
    const Scene *scene = &picture->scene;
    Comparison comparison = scene_comparison(scene);
    if (scene->view == VIEW_POLYHEDRON) {
        add_pane(picture, scene->family, word("The spherical polygon P"))->glass = false;
        add_pane(picture, scene->family, word("The polyhedron Q"));
        return;
    }
    bool side = comparison == COMPARE_SIDE || comparison == COMPARE_ALL;
    if (comparison == COMPARE_OFF || side) add_family_pane(picture, OF_FIRST);
    if (side) add_family_pane(picture, OF_SECOND);
    if (comparison >= COMPARE_OVERLAY) add_joint_pane(picture, comparison == COMPARE_DIFFERENCE);
    for (int i = comparison == COMPARE_ALL ? 2 : 0; i < picture->pane_count; i++)
        picture->panes[i].marks_difference =
            picture->compares && !picture->identical &&
            !sampler_has_poles(&picture->surveyed[OF_DIFFERENCE].sampler);
}

static double title_height(const Scene *scene) { return scene->labels ? TITLE_HEIGHT : GAP; }

static double legend_height(const Scene *scene) {
    bool keyed = scene->view == VIEW_CONSTRUCTION ||
                 (scene->view == VIEW_CONTOURS && !scene->arrows) ||
                 scene->view == VIEW_INTERPOLATION;
    return scene->legend && keyed ? LEGEND_HEIGHT : 0;
}

static double caption_height(const Picture *picture, bool steady) {
    return steady || (picture->scene.legend && picture->note_count > 0) ? CAPTION_HEIGHT : 0;
}

static void lay_out(Picture *picture, bool steady) {
    const Scene *scene = &picture->scene;
    Box box = picture->box;
    double inset = scene->view == VIEW_CONSTRUCTION ? floor(box.width * INSET_SHARE) : 0;
    double width = fmax(1, floor((box.width - inset - GAP) / picture->pane_count - GAP));
    double trim =
        title_height(scene) + legend_height(scene) + caption_height(picture, steady) + GAP;
    double room = fmax(1, floor(box.height - trim));
    double height = fmin(room, floor(width * (scene->camera.zoom > 1 ? 1.6 : 1.04)));
    double top = box.y + floor((room - height) / 2) + title_height(scene);
    for (int i = 0; i < picture->pane_count; i++)
        picture->panes[i].lens =
            lens_new(&scene->camera, (Box){box.x + GAP + i * (width + GAP), top, width, height});
    picture->inset = (Box){box.x + box.width - inset, top, fmax(0, inset - GAP), height};
    picture->legend =
        (Box){box.x + GAP, top + height + GAP / 2.0, box.width - 2 * GAP, legend_height(scene)};
    picture->caption = (Box){box.x + GAP, picture->legend.y + picture->legend.height,
                             box.width - 2 * GAP, caption_height(picture, steady)};
}

static void clear_panes(Picture *picture) {
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++)
        for (int k = 0; k < pane->layer_count; k++) sampler_clear(&pane->layers[k]);
    picture->pane_count = picture->note_count = 0;
    picture->least_sums[0] = picture->least_sums[1] = (Extreme){.value = 1};
    picture->has_negative = picture->has_undefined = picture->compares = picture->identical =
        picture->bands_miss = false;
}

void picture_update(Picture *picture, const Scene *scene, Box box, bool steady) {
    bool same_content = scene_equal_but_for_camera(&picture->scene, scene);
    scene_assign(&picture->scene, scene);
    picture->box = box;
    if (!same_content) {
        clear_panes(picture);
        if (has_field(scene)) take_surveys(picture);
        add_panes(picture);
        pattern_prepare(picture);
        notes_write(picture);
    }
    lay_out(picture, steady);
}

void picture_clear(Picture *picture) {
    clear_panes(picture);
    pattern_clear(picture);
    for (int k = 0; k < SURVEY_COUNT; k++) sampler_clear(&picture->surveyed[k].sampler);
    scene_clear(&picture->scene);
}

Point picture_natural_size(const Picture *picture) {
    static const double SIDES[] = {560, 380, 290};
    const Scene *scene = &picture->scene;
    double side = SIDES[picture->pane_count - 1];
    double width = picture->pane_count * (side + GAP) + GAP;
    return (Point){scene->view == VIEW_CONSTRUCTION ? floor(width / (1 - INSET_SHARE)) : width,
                   side + title_height(scene) + legend_height(scene) +
                       caption_height(picture, false) + GAP};
}
