/* A section: a coordinate along an arc from A to B, as a line plot beside the sphere, with a curve
 * for each family. The picture's cache is the Profile, or null if the polygon is invalid. */
#include "core/draw/legend.h"
#include "core/draw/steadiness.h"
#include "core/measure/profile.h"
#include "notes.h"
#include "plot.h"

static void free_profile(void *cache) {
    profile_clear(cache);
    free(cache);
}

/* Says why a curve has gaps: the arc leaves the polygon, or the family is undefined there. */
static void note_gaps(Picture *picture, const Profile *profile) {
    const Series *series = &profile->series;
    bool leaves = false;
    bool undefined[MOST_FAMILIES] = {false};
    for (const SeriesRow *row = series->rows; row <= &arrlast(series->rows); row++) {
        for (int k = 0; k < series->curve_count; k++) {
            if (!isnan(row->y[k])) continue;
            if (shape_contains(picture->scene.shape, profile_point(profile, row->x)))
                undefined[k] = true;
            else leaves = true;
        }
    }
    for (int k = 0; k < series->curve_count; k++)
        if (undefined[k])
            note_add(picture, NOTE_WARNING, "%s is undefined on part of the arc.",
                     family_name(scene_family(&picture->scene, k)).text);
    if (isinf(series_extent(series).low) && !undefined[0])
        note_add(picture, NOTE_WARNING, "The arc misses the polygon.");
    else if (leaves) note_add(picture, NOTE_PLAIN, "There are no values outside the polygon.");
}

static void note_arc(Picture *picture, const Profile *profile) {
    const Scene *scene = &picture->scene;
    int decimals = (int)CLAMP(ceil(1 - log10(profile->length / DEGREE)), 1, 9);
    size_t edge = scene->section.edge;
    if (scene->section.kind == SECTION_EDGE)
        note_add(picture, NOTE_PLAIN,
                 "Along the edge from A = %s to B = %s, on which all families agree.",
                 symbol("v", edge).text, symbol("v", (edge + 1) % scene->shape->count).text);
    else
        note_add(picture, NOTE_PLAIN, "Along the arc from A (%s) to B (%s).",
                 place_name(profile->ends[0], decimals).text,
                 place_name(profile->ends[1], decimals).text);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    picture_add_pane(picture, scene->family,
                     word("A section of %s", quantity_name(scene->vertex).text));
    if (picture->cache) free_profile(picture->cache);
    picture->cache = NULL;
    if (!note_polygon(picture)) return;
    Sampler samplers[MOST_FAMILIES];
    int count = scene_family_count(scene);
    for (int k = 0; k < count; k++)
        samplers[k] = sampler_new(scene->shape, scene_family(scene, k), scene->vertex);
    Vec3 ends[2];
    section_ends(&scene->section, scene->shape, shown_vertex(scene), ends);
    Profile *profile = picture->cache = NEW(Profile, 1);
    *profile = profile_new(samplers, count, ends);
    profile->series.x_label = word("arc from A, in degrees");
    profile->series.y_label = quantity_name(scene->vertex);
    for (int k = 0; k < 2; k++) profile->series.end_labels[k] = word(k ? "B" : "A");
    for (int k = 0; k < count; k++) sampler_clear(&samplers[k]);
    note_arc(picture, profile);
    note_gaps(picture, profile);
}

static void draw_arc(Sheet *sheet) {
    const Profile *profile = sheet->picture->cache;
    if (!profile) return;
    Pen pen = pen_on(sheet->canvas, sheet->lens, SIDE_FRONT);
    pen_arc(&pen, profile->ends[0], profile->ends[1]);
    pen_lift(&pen);
    pen_stroke(sheet->canvas, PROBE_INK, 2.6, LINE_SOLID);
    sheet_occupy_arc(sheet, profile->ends[0], profile->ends[1]);
    for (int k = 0; k < 2; k++) {
        if (lens_facing(sheet->lens, profile->ends[k]) < 0) continue;
        Point place = lens_project(sheet->lens, profile->ends[k]);
        pen_dot(sheet->canvas, place, 8, PAPER, PROBE_INK);
        sheet_occupy(sheet, box_around(place, 14, 14));
        pen_dot(sheet->canvas, place, 4.2, PROBE_INK, PAPER);
        double along = bearing_between(lens_project(sheet->lens, profile->ends[!k]), place);
        sheet_annotate(sheet, (Label){profile->series.end_labels[k], LABEL_STYLE(PROBE_INK), place,
                                      along - 2, 11, .optional = false});
    }
}

static void draw_plot(Canvas *canvas, const Picture *picture) {
    const Profile *profile = picture->cache;
    if (!profile) return;
    Band range = picture->scene.range;
    bool fixed = scene_has_range(&picture->scene);
    if (!fixed)
        range =
            picture->steadiness ? picture->steadiness->plotted : series_extent(&profile->series);
    /* Near a pole the values would flatten the rest of the curve. */
    if (!fixed && profile->has_poles) range = (Band){fmax(range.low, -1), fmin(range.high, 2)};
    plot_draw(canvas, &profile->series, range, fixed, picture->inset);
}

static void fill_legend(Legend *legend, const Picture *picture, MAYBE_UNUSED const Pane *pane) {
    for (int k = 0; k < scene_family_count(&picture->scene); k++)
        legend_add_curve(legend, k, family_name(scene_family(&picture->scene, k)));
}

static const Series *series_of(const Picture *picture) {
    const Profile *profile = picture->cache;
    return profile ? &profile->series : NULL;
}

static int arc_ends(const Scene *scene, Vec3 places[MOST_VIEW_HANDLES]) {
    section_ends(&scene->section, scene->shape, shown_vertex(scene), places);
    return 2;
}

static void drag_end(Scene *scene, const Scene *before, size_t end, Vertex to) {
    Vec3 places[MOST_VIEW_HANDLES];
    arc_ends(before, places);
    /* An end that was typed in degrees keeps them. */
    Vertex other = before->section.kind == SECTION_ARC ? before->section.ends[!end]
                                                       : vertex_from_direction(places[!end]);
    section_set_arc(&scene->section, end ? other : to, end ? to : other);
}

static void draw_new_arc(Scene *scene, Vertex from, Vertex to) {
    section_set_arc(&scene->section, from, to);
}
static void take_edge(Scene *scene, size_t edge) {
    scene->section = (Section){SECTION_EDGE, .edge = edge};
}

static const Gestures GESTURES = {arc_ends,
                                  drag_end,
                                  draw_new_arc,
                                  take_edge,
                                  "Drag to move this end of the section",
                                  "Drag to draw a section",
                                  "Click for the section along this edge"};

static const ViewRow ROWS[] = {{"Arc", .setting = "section"}, {"Scale", .setting = "range"}, {0}};

const View SECTION_VIEW = {"section",
                           "Section",
                           "A coordinate along an arc, as a line plot",
                           TAKES_FAMILY | TAKES_COMPARISON | TAKES_VERTEX | TAKES_SUM |
                               SINCE_VERSION_2,
                           .meaning = "@ along an arc, as a plot.",
                           .subject = "A section along an arc through @",
                           .rows = ROWS,
                           .gestures = &GESTURES,
                           .compose = compose,
                           .draw = draw_arc,
                           .fill_legend = fill_legend,
                           .draw_inset = draw_plot,
                           .inset_share = 0.56,
                           .series = series_of,
                           .free_cache = free_profile};
