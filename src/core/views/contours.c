/* The default view: the contours of one coordinate ψᵢ, or of Σψ, as bands, isolines or a colour
 * map. There is a pane for each family and vertex shown, and one for two families together. */
#include "core/draw/legend.h"
#include "core/draw/ramp_style.h"
#include "notes.h"
#include "quantity.h"

extern const View CONTOURS_VIEW, ARROWS_VIEW;

/* One pane for both families: their difference as a map, or their lines overlaid. */
static void add_joint_pane(Picture *picture, bool difference) {
    const Scene *scene = &picture->scene;
    Pane *pane = picture_add_pane(picture, scene->family,
                                  word("%s, %s %s %s", quantity_name(scene->vertex).text,
                                       family_name(scene->family).text, difference ? "−" : "and",
                                       family_name(scene->other).text));
    if (!scene->shape->polygon) return;
    pane->quantity =
        word("%s%s", difference ? "difference in " : "", quantity_name(scene->vertex).text);
    quantity_add_layer(picture, pane, difference ? OF_DIFFERENCE : OF_FIRST);
    if (difference) {
        pane->ramp = quantity_difference_map(picture);
    } else {
        quantity_add_layer(picture, pane, OF_SECOND);
        pane->ramp = quantity_ramp(picture, true);
        ramp_make_overlay(&pane->ramp);
    }
}

/* A pane for each cell, all on one scale. */
static void add_cell_panes(Picture *picture) {
    const Scene *scene = &picture->scene;
    Cell cells[MOST_PANES];
    int count = scene_cells(scene, cells);
    Ramp ramp = scene->shape->polygon ? quantity_ramp(picture, false) : (Ramp){0};
    for (int k = 0; k < count; k++) {
        Pane *pane = picture_add_cell(picture, cells[k], quantity_name(cells[k].vertex));
        if (!scene->shape->polygon) continue;
        quantity_add_layer(picture, pane, k);
        pane->quantity = shown_quantity_name(scene);
        pane->ramp = ramp;
    }
}

static void add_panes(Picture *picture) {
    Comparison comparison = scene_comparison(&picture->scene);
    bool overlaid = comparison == COMPARE_OVERLAY || comparison == COMPARE_ALL;
    if (comparison != COMPARE_OVERLAY && comparison != COMPARE_DIFFERENCE) add_cell_panes(picture);
    if (overlaid || comparison == COMPARE_DIFFERENCE) add_joint_pane(picture, !overlaid);
    /* With three panes, only the overlay marks the largest difference. */
    for (int i = comparison == COMPARE_ALL ? 2 : 0; i < picture->pane_count; i++)
        picture->panes[i].marks_difference = picture_has_largest_difference(picture);
}

static void note_negative(Picture *picture) {
    const Scene *scene = &picture->scene;
    const Surveyed *lowest = search_cache_lowest(&picture->searches);
    int negative = 0;
    for (int k = 0; k < picture->searches.count; k++)
        negative += picture_survey(picture, k)->low.value < NEGATIVE_LEVEL;
    Word name =
        word("%s of %s",
             quantity_name(lowest->sampler.is_least ? SHOW_LEAST : lowest->sampler.vertex).text,
             picture->searches.compares && negative > 1 ? "both families"
                                                        : family_name(lowest->sampler.family).text);
    const char *mark = picture->as_data                                ? ""
                       : picture->panes->ramp.marks_negative           ? " (dotted)"
                       : scene_comparison(scene) == COMPARE_DIFFERENCE ? ""
                                                                       : " (blue)";
    if (sampler_has_poles(&lowest->sampler)) return;
    if (!picture->searches.compares && negative > 1)
        note_add(picture, NOTE_WARNING, "%d panels are negative in places%s; %s goes down to %s.",
                 negative, mark, name.text, extreme_text(lowest->survey.low.value).text);
    else
        note_add(picture, NOTE_WARNING, "%s is negative in places%s, down to %s.", name.text, mark,
                 extreme_text(lowest->survey.low.value).text);
}

/* The ψ that is shown is nowhere negative, but another vertex's may be. Of two compared families
 * only one is searched: the second if it is NC-WC, and otherwise the first. */
static void note_other_negative(Picture *picture) {
    const Scene *scene = &picture->scene;
    Family family =
        picture->searches.compares && family_facts(scene->other)->negativity == NEGATIVE_IF_WIDE
            ? scene->other
            : scene->family;
    if (scene_is_grid(scene) || !may_be_negative(scene->shape, family)) return;
    const Minimum *other = search_cache_least_coordinate(&picture->searches, scene->shape, family);
    if (other->least.value < NEGATIVE_LEVEL && (int)other->vertex != scene->vertex)
        note_add(picture, NOTE_WARNING,
                 "%s of %s is not shown, but is negative in places, down to %s.",
                 symbol("ψ", other->vertex).text, family_name(family).text,
                 extreme_text(other->least.value).text);
}

/* Warns of bands or levels that the user chose, but that no value reaches. */
static void note_absent_levels(Picture *picture) {
    const Scene *scene = &picture->scene;
    Band extent = quantity_extent(picture);
    int absent = 0;
    Band first = {0, 0};
    for (const Band *band = scene->bands.at; band < scene->bands.at + scene->bands.count; band++)
        if ((band->high < extent.low - 1e-12 || band->low > extent.high + 1e-12) && absent++ == 0)
            first = *band;
    if (absent == 0 || sampler_has_poles(picture->panes->layers)) return;
    note_add(picture, NOTE_WARNING, "The %s %s %s not occur: %s runs from %s to %s.",
             first.low == first.high ? "level" : "band", band_name(first.low, first.high).text,
             absent > 1 ? word("and %d more do", absent - 1).text : "does",
             shown_quantity_name(scene).text,
             rounded(fabs(extent.low) < 1e-12 ? 0 : extent.low, 3).text,
             rounded(extent.high, 3).text);
}

static void note_bands(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (picture->bands_miss)
        note_add(picture, NOTE_PLAIN, "No band meets the values of %s, so these are isolines.",
                 shown_quantity_name(scene).text);
    if (scene->shape->count > MANY_VERTICES && scene->style == STYLE_BANDS &&
        is_vertex(scene->vertex) && scene->bands.at->low > 0.05 && picture->searches.count == 1)
        note_add(
            picture, NOTE_PLAIN,
            "Among %zu vertices, %s is this large only close to %s; a logarithmic map shows more.",
            scene->shape->count, symbol("ψ", scene->vertex).text, symbol("v", scene->vertex).text);
}

static Sampler coordinate(const Scene *scene, Cell cell) {
    return sampler_new(scene->shape, cell.family, cell.vertex);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (scene->shape->polygon) quantity_survey(picture, coordinate, true);
    add_panes(picture);
    if (!note_polygon(picture)) return;
    note_undefined(picture);
    (picture->searches.has_negative ? note_negative : note_other_negative)(picture);
    if (scene_shows_bands(scene) && !bands_equal(&scene->bands, &PAPER_BANDS))
        note_absent_levels(picture);
    note_difference(picture);
    note_bands(picture);
    quantity_note_scale(picture);
    if (note_probe(picture)) note_combination(picture);
}

static const View *variant(const Scene *scene) {
    return scene->arrows ? &ARROWS_VIEW : &CONTOURS_VIEW;
}

const View CONTOURS_VIEW = {"contours",
                            "Contours",
                            "Where a coordinate takes which values",
                            TAKES_FAMILY | TAKES_COMPARISON | TAKES_LAYOUT | TAKES_VERTEX |
                                TAKES_VERTICES | TAKES_SUM | TAKES_STYLE | TAKES_ARROWS |
                                TAKES_PROBE,
                            .meaning = "@ in each point of the polygon.",
                            .subject = "# of @",
                            .variant = variant,
                            .compose = compose,
                            .fill_legend = legend_of_field};
