/* The interpolant Σψᵢfᵢ / Σψᵢ of values fᵢ given at the vertices, as a colour map. If the polygon
 * has no values, a variant gives each vertex a colour, and blends those in the same way. */
#include "core/draw/legend.h"
#include "core/scene/edit.h"
#include "notes.h"
#include "quantity.h"

#include <string.h>

extern const View INTERPOLATION_VIEW;

static Sampler interpolant(Shape *shape, Family family, MAYBE_UNUSED int vertex) {
    return sampler_interpolating(shape, family);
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
    if (!scene->shape->polygon) return;
    if (!scene->shape->has_values) {
        show_blend(picture, pane, which);
        return;
    }
    quantity_add_layer(picture, pane, which);
    pane->quantity = word("Σψᵢfᵢ / Σψᵢ");
    pane->ramp = quantity_map(picture);
    pane->marks_difference = picture_has_largest_difference(picture);
}

static void note_poles(Picture *picture) {
    const Scene *scene = &picture->scene;
    const Surveyed *least = search_cache_least_sum(&picture->searches);
    note_add(picture, NOTE_WARNING,
             "Σψ of %s passes through 0 and reaches %s, so Σψᵢfᵢ / Σψᵢ has poles%s.",
             family_name(least->sampler.family).text, extreme_text(least->least_sum.value).text,
             scene->shape->has_values && !scene_has_range(scene) ? "; the scale is cut off" : "");
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (scene->shape->polygon) quantity_survey(picture, interpolant, scene->shape->has_values);
    for (int k = 0; k < scene_family_count(scene); k++) add_pane(picture, k);
    if (!note_polygon(picture)) return;
    note_undefined(picture);
    if (search_cache_divides_by_zero(&picture->searches)) note_poles(picture);
    note_difference(picture);
    quantity_note_scale(picture);
    if (!scene->shape->has_values)
        note_add(picture, NOTE_PLAIN,
                 "One colour for each vertex, blended with the weights ψᵢ / Σψ.");
    note_probe(picture);
}

/* A vertex's value, with the digits that tell it from those of the vertices around it. A value
 * that is short enough to have been typed is not rounded at all. */
static Word value_name(const Shape *shape, size_t vertex) {
    enum { NEIGHBOURS = 12, LONGEST_TYPED = 8 };
    double value = shape->vertices[vertex].value;
    double gap = INFINITY;
    for (size_t k = 1; k <= NEIGHBOURS && k < shape->count; k++)
        for (int back = 0; back < 2; back++) {
            size_t other = (vertex + (back ? shape->count - k : k)) % shape->count;
            double distance = fabs(shape->vertices[other].value - value);
            if (distance > 0) gap = fmin(gap, distance);
        }
    return strlen(unrounded(fabs(value)).text) <= LONGEST_TYPED ? unrounded(value)
                                                                : resolved(value, 4, gap);
}

static Word value_at(const Picture *picture, size_t point) {
    const Shape *shape = picture->scene.shape;
    if (point == shape->count) return (Word){""};
    const char *name = shape->vertices[point].name;
    AUTO_TEXT label = {0};
    if (name) text_append(&label, "%s: ", name);
    else text_append(&label, "%s = ", symbol("f", point).text);
    text_append(&label, "%s", value_name(shape, point).text);
    return shortened(label.chars);
}

static Readout interpolate(const Scene *scene, MAYBE_UNUSED Family family, MAYBE_UNUSED int vertex,
                           MAYBE_UNUSED Vec3 x, const double *psi) {
    const Shape *shape = scene->shape;
    double spread = 0;
    for (size_t i = 1; i < shape->count; i++)
        spread = fmax(spread, fabs(shape->vertices[i].value - shape->vertices->value));
    return (Readout){word("value"), resolved(shape_interpolate(shape, psi), 6,
                                             spread > 0 ? spread / 100 : INFINITY)};
}

static double value_of(const Scene *scene, size_t vertex) {
    return scene->shape->vertices[vertex].value;
}

static const VertexColumn VALUES = {
    "Value", value_of, scene_set_value, {"clear-values", "Clear values"}};

#define TRAITS (TAKES_FAMILY | TAKES_COMPARISON | TAKES_PROBE)

static const View BLEND_VIEW = {
    .traits = TRAITS,
    .meaning = "a colour for each vertex, mixed by its share ψ. Or type values in the table.",
    .subject = "A blend of the vertices’ colours by spherical barycentric coordinates",
    .compose = compose,
    .fill_legend = legend_of_field};

static const View *variant(const Scene *scene) {
    return scene->shape->has_values ? &INTERPOLATION_VIEW : &BLEND_VIEW;
}

const View INTERPOLATION_VIEW = {
    "interpolation",
    "Interpolation",
    "Blend values given at the vertices",
    TRAITS | TAKES_MAP,
    .meaning = "the vertices’ values, mixed at each point by its shares ψ of the vertices.",
    .subject = "The vertices’ values, interpolated by spherical barycentric coordinates",
    .variant = variant,
    .vertex_column = &VALUES,
    .read_out = interpolate,
    .compose = compose,
    .label_of = value_at,
    .fill_legend = legend_of_field};
