/* The formula of each construction, with the current numbers filled in. */
#include "construction.h"
#include "core/measure/reading.h"
#include "core/draw/notes.h"

static void explain_polyhedron(Picture *picture, size_t i) {
    const Scene *scene = &picture->scene;
    size_t n = scene->shape->count;
    g_autofree double *phi =
        polyhedron_coordinates(scene->shape, scene->family.weights, scene->probe);
    if (!phi) return;
    note_add(picture, NOTE_PLAIN,
             "With φ the origin’s coordinates in Q, %s = %s / (%s − %s) = %s / (%s − %s) = %s.",
             symbol("ψ", i).text, symbol("φ", i).text, symbol("φ", n + 1).text, symbol("φ", n).text,
             fixed(phi[i], 4).text, fixed(phi[n + 1], 4).text,
             phi[n] < 0 ? word("(%s)", fixed(phi[n], 4).text).text : fixed(phi[n], 4).text,
             fixed(phi[i] / (phi[n + 1] - phi[n]), 4).text);
    if (scene->family.weights == SPHBARY_WC && has_reflex_spoke(scene->shape, scene->probe))
        note_add(picture, NOTE_PLAIN,
                 "Q has reflex edges, so its Wachspress coordinates may be negative.");
}

static void explain_projection(Picture *picture, size_t i, const Reading *reading) {
    const Scene *scene = &picture->scene;
    double least;
    Word far = symbol("v", farthest_vertex(scene->shape, scene->probe, &least));
    Word angle = fixed(acos(fmin(1, least)) / DEGREE, 1);
    if (reading->location == SPHBARY_UNDEFINED) {
        note_add(picture, NOTE_WARNING,
                 "%s is %s° from x. From 90° on, its ray never meets the tangent plane, so CC ends "
                 "there.",
                 far.text, angle.text);
        return;
    }
    double cosine = vec3_dot(shape_at(scene->shape, i), scene->probe);
    note_add(picture, NOTE_PLAIN,
             "With λ the planar coordinates of x, %s = %s / (%s · x) = %s "
             "/ %s = %s.",
             symbol("ψ", i).text, symbol("λ", i).text, symbol("v", i).text,
             fixed(reading->psi[i] * cosine, 4).text, fixed(cosine, 4).text,
             fixed(reading->psi[i], 4).text);
    if (least < 0.4)
        note_add(picture, NOTE_WARNING, "%s is %s° from x: at 90° its image runs off to infinity.",
                 far.text, angle.text);
}

/* The angle at a point of the sphere, from the arc towards `from` to the arc towards `to`. */
static double angle_at(Vec3 apex, Vec3 from, Vec3 to, double winding) {
    return atan2(winding * arc_side(apex, from, to),
                 vec3_dot(tangent_towards(apex, from), tangent_towards(apex, to)));
}

static void explain_angles(Picture *picture, size_t i, const Reading *reading) {
    const Scene *scene = &picture->scene;
    const Shape *shape = scene->shape;
    double winding = shape_winding(shape);
    size_t h = (i + shape->count - 1) % shape->count;
    Vec3 x = scene->probe;
    Vec3 v = shape_at(shape, i);
    double theta = arc_length(x, v);
    bool mean_value = scene->family.weights == SPHBARY_MV;
    double first = mean_value ? angle_at(x, shape_at(shape, h), v, winding)
                              : angle_at(v, x, shape_at(shape, h), winding);
    double second = mean_value ? angle_at(x, v, shape_at(shape, i + 1), winding)
                               : angle_at(v, shape_at(shape, i + 1), x, winding);
    double weight = mean_value ? (tan(first / 2) + tan(second / 2)) / sin(theta)
                               : (1 / tan(first) + 1 / tan(second)) / pow(sin(theta), 2);
    const char *function = mean_value ? "tan ½" : "cot ";
    const char *sine = mean_value ? "sin" : "sin²";
    note_add(picture, NOTE_PLAIN, "%s = (%s%s + %s%s) / %s %s = (%s%s° + %s%s°) / %s %s° = %s,",
             symbol("w", i).text, function, mean_value ? symbol("α", h).text : symbol("γ", i).text,
             function, symbol(mean_value ? "α" : "δ", i).text, sine, symbol("θ", i).text,
             mean_value ? "tan " : function, fixed(first / DEGREE / (1 + mean_value), 1).text,
             mean_value ? "tan " : function, fixed(second / DEGREE / (1 + mean_value), 1).text,
             sine, rounded(theta / DEGREE, 3).text, rounded(weight, 4).text);
    note_add(picture, NOTE_PLAIN, "and %s = %s / Σ wⱼ cos θⱼ = %s.", symbol("ψ", i).text,
             symbol("w", i).text, fixed(reading->psi[i], 4).text);
}

void notes_on_construction(Picture *picture) {
    const Scene *scene = &picture->scene;
    size_t i = shown_vertex(scene);
    g_auto(Reading) reading = reading_at(scene->shape, scene->family, scene->probe);
    if (scene->family.method == SPHBARY_NC) explain_polyhedron(picture, i);
    else if (scene->family.method == SPHBARY_CC) explain_projection(picture, i, &reading);
    else if (reading.location == SPHBARY_INSIDE) explain_angles(picture, i, &reading);
    else
        note_add(picture, NOTE_PLAIN, "x is on the boundary, where all families agree: %s = %s.",
                 symbol("ψ", i).text, fixed(reading.psi[i], 4).text);
}
