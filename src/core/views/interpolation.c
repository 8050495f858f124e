/* The interpolant Σψᵢfᵢ / Σψᵢ of values fᵢ given at the vertices, as a colour map. If the polygon
 * has no values, a variant gives each vertex a colour, and blends those in the same way. */
#include "interpolation.h"
#include "core/draw/legend.h"
#include "core/scene/edit.h"
#include "notes.h"
#include "quantity.h"

#include <string.h>

extern const View INTERPOLATION_VIEW;

static Sampler interpolant(const Scene *scene, Cell cell) {
    return sampler_of_values(scene, cell.family);
}

/* Gives the pane three layers, which interpolate the vertices' red, green and blue. */
static void show_blend(const Picture *picture, Pane *pane, SurveyOf which) {
    const Shape *shape = picture->scene.shape;
    for (int channel = 0; channel < 3; channel++) {
        const Sampler *surveyed = &picture->searches.surveyed[which].sampler;
        Sampler layer = sampler_interpolating(surveyed->shape, surveyed->family);
        layer.sum_vanishes = surveyed->sum_vanishes;
        for (size_t i = 0; i < shape->count; i++) {
            Colour colour = look_fill(look_of(&picture->scene), vertex_colour(i, shape->count));
            layer.factors[i] = channel == 0 ? colour.r : channel == 1 ? colour.g : colour.b;
        }
        pane->layers[pane->layer_count++] = layer;
    }
    pane->least_sum = picture->searches.surveyed[which].least_sum;
    pane->ramp = (Ramp){RAMP_BLEND, .scaling = {0, 1}};
}

static void add_pane(Picture *picture, SurveyOf which) {
    const Scene *scene = &picture->scene;
    Family family = scene_family(scene, which);
    Pane *pane =
        picture_add_pane(picture, family, word("%s: interpolation", family_name(family).text));
    if (!can_interpolate(scene)) return;
    if (!scene_has_values(scene)) {
        show_blend(picture, pane, which);
        return;
    }
    quantity_add_layer(picture, pane, which);
    pane->quantity = interpolant_name(scene);
    pane->ramp = quantity_map(picture);
    pane->marks_difference = picture_has_largest_difference(picture);
}

static void add_difference(Picture *picture) {
    const Scene *scene = &picture->scene;
    Pane *pane = picture_add_pane(picture, scene->family,
                                  word("Interpolation, %s − %s", family_name(scene->family).text,
                                       family_name(scene->other).text));
    if (!can_interpolate(scene)) return;
    quantity_add_layer(picture, pane, OF_DIFFERENCE);
    pane->quantity = word("difference");
    pane->ramp = quantity_difference_map(picture);
    pane->marks_difference = picture_has_largest_difference(picture);
}

/* The first at which the known function has no value, or the count. */
static size_t vertex_without_value(const Scene *scene) {
    AUTO_FREE double *values = scene_values(scene);
    size_t vertex = *scene->function ? 0 : scene->shape->count;
    while (vertex < scene->shape->count && !isnan(values[vertex])) vertex++;
    return vertex;
}

bool can_interpolate(const Scene *scene) {
    return scene->shape->polygon && vertex_without_value(scene) == scene->shape->count;
}

Word interpolant_name(const Scene *scene) {
    return word(scene->interpolant == INTERPOLANT_PLAIN ? "Σψᵢfᵢ" : "Σψᵢfᵢ / Σψᵢ");
}

bool note_values(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (!note_polygon(picture)) return false;
    if (!can_interpolate(scene))
        note_add(picture, NOTE_WARNING,
                 "The function has no value at %s, so there is nothing to interpolate.",
                 symbol("v", vertex_without_value(scene)).text);
    return can_interpolate(scene);
}

void note_poles(Picture *picture) {
    const Scene *scene = &picture->scene;
    const Surveyed *least = search_cache_least_sum(&picture->searches);
    note_add(picture, NOTE_WARNING,
             "Σψ of %s passes through 0 and reaches %s, so Σψᵢfᵢ / Σψᵢ has poles%s.",
             family_name(least->sampler.family).text, extreme_text(least->least_sum.value).text,
             scene_has_values(scene) && !scene_has_range(scene) ? "; the scale is cut off" : "");
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (can_interpolate(scene)) quantity_survey(picture, interpolant, scene_has_values(scene));
    if (scene_comparison(scene) == COMPARE_DIFFERENCE) add_difference(picture);
    else
        for (int k = 0; k < scene_family_count(scene); k++) add_pane(picture, k);
    if (!note_values(picture)) return;
    if (*scene->function)
        note_add(picture, NOTE_PLAIN, "The values are those of f = %s.", scene->function);
    note_undefined(picture);
    if (search_cache_divides_by_zero(&picture->searches)) note_poles(picture);
    note_difference(picture);
    quantity_note_scale(picture);
    if (!scene_has_values(scene))
        note_add(picture, NOTE_PLAIN,
                 "One colour for each vertex, blended with the weights ψᵢ / Σψ.");
    note_probe(picture);
}

/* A vertex's value, with the digits that tell it from those of the vertices around it. A value
 * that is short enough to have been typed is not rounded at all. */
static Word value_name(const Scene *scene, size_t vertex) {
    const Shape *shape = scene->shape;
    enum { NEIGHBOURS = 12, LONGEST_TYPED = 8 };
    double value = scene_value(scene, vertex);
    double gap = INFINITY;
    for (size_t k = 1; k <= NEIGHBOURS && k < shape->count; k++)
        for (int back = 0; back < 2; back++) {
            size_t other = (vertex + (back ? shape->count - k : k)) % shape->count;
            double distance = fabs(scene_value(scene, other) - value);
            /* A function's values at mirrored vertices differ by rounding. */
            if (distance > (*scene->function ? 1e-14 * fmax(1, fabs(value)) : 0))
                gap = fmin(gap, distance);
        }
    return strlen(unrounded(fabs(value)).text) <= LONGEST_TYPED ? unrounded(value)
                                                                : resolved(value, 4, gap);
}

static Word value_at(const Picture *picture, size_t point) {
    const Shape *shape = picture->scene.shape;
    if (point == shape->count || isnan(scene_value(&picture->scene, point))) return (Word){""};
    const char *name = shape->vertices[point].name;
    AUTO_TEXT label = {0};
    if (name) text_append(&label, "%s: ", name);
    else text_append(&label, "%s = ", symbol("f", point).text);
    text_append(&label, "%s", value_name(&picture->scene, point).text);
    return shortened(label.chars);
}

static Readout interpolate(const Scene *scene, MAYBE_UNUSED Family family, MAYBE_UNUSED int vertex,
                           MAYBE_UNUSED Vec3 x, const double *psi) {
    const Shape *shape = scene->shape;
    AUTO_FREE double *values = scene_values(scene);
    double spread = 0;
    for (size_t i = 1; i < shape->count; i++) spread = fmax(spread, fabs(values[i] - *values));
    return (Readout){word("value"), resolved(scene_interpolate(scene, values, psi), 6,
                                             spread > 0 ? spread / 100 : INFINITY)};
}

/* Real spherical harmonics of the degrees 1 to 4, each up to a factor. */
const ReadyValue READY_FUNCTIONS[] = {{"No function", "none"},
                                      {"Degree 1: z", "z"},
                                      {"Degree 2: xy", "x*y"},
                                      {"Degree 2: 3z² − 1", "3*z^2-1"},
                                      {"Degree 3: y(3x² − y²)", "y*(3*x^2-y^2)"},
                                      {"Degree 4: 35z⁴ − 30z² + 3", "35*z^4-30*z^2+3"},
                                      {0}};

const ViewRow VALUE_ROWS[] = {
    {"Function", "function", .ready = READY_FUNCTIONS}, {"Mix", .setting = "interpolant"}, {0}};

static const VertexColumn VALUES = {
    "Value", scene_value, scene_set_value, {"clear-values", "Clear values"}};

#define TRAITS (TAKES_FAMILY | TAKES_COMPARISON | TAKES_PROBE | TAKES_VALUES)

static const View BLEND_VIEW = {
    .traits = TRAITS,
    .meaning = "a colour for each vertex, mixed by its share ψ. Or type values in the table.",
    .subject = "A blend of the vertices’ colours by spherical barycentric coordinates",
    .compose = compose,
    .fill_legend = legend_of_field};

static const View *variant(const Scene *scene) {
    return scene_has_values(scene) ? &INTERPOLATION_VIEW : &BLEND_VIEW;
}

const View INTERPOLATION_VIEW = {
    "interpolation",
    "Interpolation",
    "Blend values given at the vertices",
    TRAITS | TAKES_MAP | TAKES_DIFFERENCE,
    .rows = VALUE_ROWS,
    .meaning = "the vertices’ values, mixed at each point by its shares ψ of the vertices.",
    .subject = "The vertices’ values, interpolated by spherical barycentric coordinates",
    .variant = variant,
    .vertex_column = &VALUES,
    .read_out = interpolate,
    .compose = compose,
    .label_of = value_at,
    .fill_legend = legend_of_field};
