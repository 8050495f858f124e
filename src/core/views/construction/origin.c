/* NC: the origin's coordinates φ in the polyhedron. They are the picture's cache. */
#include "construction.h"

#include "core/views/bipyramid.h"
#include "core/views/notes.h"

static void explain_polyhedron(Picture *picture, size_t i) {
    const Scene *scene = &picture->scene;
    size_t n = scene->shape->count;
    const double *phi = picture->cache;
    note_add(picture, NOTE_PLAIN,
             "With φ the origin’s coordinates in Q, %s = %s / (%s − %s) = %s / (%s − %s) = %s.",
             symbol("ψ", i).text, symbol("φ", i).text, symbol("φ", n + 1).text, symbol("φ", n).text,
             fixed(phi[i], 4).text, fixed(phi[n + 1], 4).text,
             phi[n] < 0 ? word("(%s)", fixed(phi[n], 4).text).text : fixed(phi[n], 4).text,
             fixed(phi[i] / (phi[n + 1] - phi[n]), 4).text);
    if (family_facts(scene->family)->needs_convex && has_reflex_edge(scene->shape, scene->probe))
        note_add(picture, NOTE_PLAIN, "Q has reflex edges, so its %s coordinates may be negative.",
                 family_facts(scene->family)->weights_name);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    picture_add_pane(picture, scene->family,
                     word("%s: the polyhedron Q", family_name(scene->family).text));
    free(picture->cache);
    picture->cache = scene->has_probe
                         ? polyhedron_coordinates(scene->shape, scene->family.weights, scene->probe)
                         : NULL;
    if (note_polygon(picture) && note_probe(picture) && picture->cache)
        explain_polyhedron(picture, shown_vertex(scene));
}

static void draw(Sheet *sheet) { bipyramid_draw(sheet, sheet->picture->cache, true); }

static Word phi_at(const Picture *picture, size_t point) {
    const double *phi = picture->cache;
    if (!phi) return (Word){""};
    return word("%s: %s", point < picture->scene.shape->count ? symbol("v", point).text : "x",
                fixed(phi[point], 3).text);
}

static void fill_legend(Legend *legend, const Picture *picture, const Pane *pane) {
    (void)pane;
    legend_add(legend, MARK_LINE, SOLID_INK, word("edge of Q, with φ at each vertex"));
    legend_add(legend, MARK_DASHES, SOLID_INK, word("hidden"));
    legend_add(legend, picture->scene.theme == THEME_PRINT ? MARK_BAND : MARK_LINE,
               picture->scene.theme == THEME_PRINT ? unthemed(HEX(0)) : NEGATIVE, word("reflex"));
}

const View BIPYRAMID_VARIANT = {.traits = CONSTRUCTION_TRAITS | IS_SPATIAL | SHOWS_PHI,
                                .frame = frame_if_small,
                                .compose = compose,
                                .draw = draw,
                                .label_of = phi_at,
                                .fill_legend = fill_legend,
                                .draw_inset = inset_draw,
                                .inset_has_chart = inset_has_chart,
                                .inset_share = INSET_SHARE,
                                .free_cache = free};
