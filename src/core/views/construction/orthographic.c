/* The construction of the NC families that have no polyhedron: powers, formulas c and maximum
 * entropy. We define them as planar coordinates in the orthographic projection around x. */
#include "construction.h"

static void explain(Picture *picture, size_t i, const Reading *reading) {
    const Scene *scene = &picture->scene;
    Family family = scene->family;
    double arc = arc_length(scene->probe, shape_at(scene->shape, i));
    double k = pow(sin(arc), family.power);
    Prepared prepared;
    if (family_has_function(family))
        expression_values(family_prepare(family, &prepared)->context, &arc, &k, 1);
    if (family_has_function(family) || family_has_power(family))
        note_add(picture, NOTE_PLAIN,
                 "Our extension: the three-point weights w of the orthographic image. %s = %s°, so "
                 "%s = %s%s%s = %s;",
                 symbol("θ", i).text, rounded(arc / DEGREE, 3).text, symbol("k", i).text,
                 family_has_power(family) ? "sinᵖ " : "c(", symbol("θ", i).text,
                 family_has_power(family) ? "" : ")", rounded(k, 4).text);
    else
        note_add(picture, NOTE_PLAIN,
                 "Our extension: of all positive weights w that balance the orthographic image at "
                 "x, those nearest to a prior;");
    note_add(picture, NOTE_PLAIN, "%s = %s / Σ wⱼ cos θⱼ = %s.", symbol("ψ", i).text,
             symbol("w", i).text, fixed(reading->psi[i], 4).text);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (!construction_begin(picture, "the arcs from x")) return;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    if (reading.has_values) explain(picture, shown_vertex(scene), &reading);
    else
        note_add(picture, NOTE_WARNING, "%s gives no finite value at x.",
                 family_name(scene->family).text);
}

static void draw(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    size_t shown = shown_vertex(sheet->scene);
    for (size_t k = 0; k < shape->count; k += spoke_stride(shape))
        vertex_arc_draw(sheet, (shown + k) % shape->count, k == 0);
}

const View ORTHOGRAPHIC_VARIANT = {.traits = CONSTRUCTION_TRAITS,
                                   .compose = compose,
                                   .draw = draw,
                                   .fill_legend = vertex_arc_legend,
                                   .draw_inset = inset_draw,
                                   .inset_has_chart = inset_has_chart,
                                   .inset_share = INSET_SHARE};
