#include "figure.h"

#include "core/views/construction.h"
#include "globe.h"
#include "legend.h"
#include "level_labels.h"
#include "core/measure/reading.h"
#include "notes.h"
#include "outline.h"
#include "core/views/pattern.h"
#include "regions.h"

/* Until the matching cairo_restore. */
static void clip_to_pane(cairo_t *cr, const Pane *pane) {
    cairo_save(cr);
    pen_box(cr, pane->lens.box, 0);
    cairo_clip(cr);
}

static void clip_to_sphere(cairo_t *cr, const Pane *pane) {
    clip_to_pane(cr, pane);
    if (pane->lens.horizon == 0) return; /* only in perspective do fills reach past the outline */
    pen_sphere(cr, &pane->lens);
    cairo_clip(cr);
}

static bool overflows(const Lens *lens) {
    Box disc = box_around(lens->centre, 2 * lens->radius, 2 * lens->radius);
    return !box_contains(lens->box, (Point){disc.x, disc.y}) ||
           !box_contains(lens->box, (Point){disc.x + disc.width, disc.y + disc.height});
}

void figure_underlay(Canvas canvas, const Picture *picture) {
    for (const Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        clip_to_pane(canvas.cr, pane);
        if (picture->scene.graticule) globe_graticule(canvas.cr, pane);
        pen_horizon(canvas.cr, &pane->lens);
        pen_stroke(canvas.cr, HEX(0x8E99AC), 1, LINE_SOLID);
        if (overflows(&pane->lens)) pen_box(canvas.cr, box_grown(pane->lens.box, -0.5), 0);
        pen_stroke(canvas.cr, HEX(0xC5CCD8), 1, LINE_SOLID);
        cairo_restore(canvas.cr);
    }
}

static void draw_ground(Sheet *sheet) {
    cairo_t *cr = sheet->canvas.cr;
    const Scene *scene = sheet->scene;
    const Pane *pane = sheet->pane;
    clip_to_sphere(cr, pane);
    if (pane->layer_count == 0 && (!pane->glass || scene->view == VIEW_CONTOURS) &&
        scene->shape->status != SPHBARY_NO_HEMISPHERE) {
        outline_region(cr, sheet->lens, scene->shape);
        pen_fill(cr, !scene->shape->polygon    ? faded(FAULT, 0.07F)
                     : scene_is_spatial(scene) ? faded(HEX(0x4A90D0), 0.16F)
                                               : POLYGON_TINT);
    }
    if (scene->view == VIEW_DEFORMATION) pattern_draw(sheet);
    if (pane->layer_count > 0 && pane->layers->sum_vanishes)
        poles_draw(cr, pane, sheet->picture->least_sums[pane - sheet->picture->panes]);
    if (sheet->picture->has_undefined) domain_edge_draw(cr, pane);
    cairo_restore(cr);
    /* Where the horizon cuts the field, its line hides the field's raw edge. */
    if (pane->layer_count > 0 &&
        arc_length(sheet->lens->front, scene->shape->centre) + scene->shape->radius >
            acos(sheet->lens->horizon)) {
        pen_horizon(cr, sheet->lens);
        pen_stroke(cr, HEX(0x8E99AC), 1.2, LINE_SOLID);
    }
}

static void draw_construction(Sheet *sheet, const double *phi) {
    const Scene *scene = sheet->scene;
    if (!scene->has_probe || !scene->shape->polygon || !shape_contains(scene->shape, scene->probe))
        return;
    if (scene->view == VIEW_CONSTRUCTION && scene->family.method == SPHBARY_CC)
        tangent_plane_draw(sheet);
    else if (scene->view == VIEW_CONSTRUCTION && scene->family.method == SPHBARY_CF)
        angles_draw(sheet);
    else if (scene->view == VIEW_CONTOURS && scene->arrows) arrows_draw(sheet);
    else if (sheet->pane->glass) polyhedron_draw(sheet, phi);
}

static void draw_probe(Sheet *sheet, const double *phi) {
    const Scene *scene = sheet->scene;
    Point place = lens_project(sheet->lens, scene->probe);
    if (!scene->has_probe || scene->view == VIEW_DEFORMATION ||
        (lens_facing(sheet->lens, scene->probe) < 0 && !sheet->pane->glass))
        return;
    sheet_point(sheet, scene->probe,
                phi ? word("x: %s", fixed(phi[scene->shape->count], 3).text) : word("x"), PROBE_INK,
                sheet->pane->glass ? ORIGIN : scene->shape->centre);
    pen_dot(sheet->canvas.cr, place, 5.6, PROBE_INK, PAPER);
}

static void mark_difference(Sheet *sheet) {
    cairo_t *cr = sheet->canvas.cr;
    Extreme largest = survey_largest(picture_survey(sheet->picture, OF_DIFFERENCE));
    Point place = lens_project(sheet->lens, largest.at);
    if (isnan(largest.value) || lens_facing(sheet->lens, largest.at) < 0 ||
        !box_contains(sheet->lens->box, place))
        return;
    pen_dot(cr, place, 5.5, faded(PAPER, 1), INK);
    pen_segment(cr, sheet->lens->box, (Point){place.x - 5, place.y}, (Point){place.x + 5, place.y});
    pen_segment(cr, sheet->lens->box, (Point){place.x, place.y - 5}, (Point){place.x, place.y + 5});
    pen_stroke(cr, INK, 1.1, LINE_SOLID);
    sheet_occupy(sheet, box_around(place, 12, 12));
}

static void draw_pane(Canvas canvas, const Picture *picture, const Pane *pane) {
    const Scene *scene = &picture->scene;
    bool numbered =
        scene->view == VIEW_CONSTRUCTION && scene->family.method == SPHBARY_NC && scene->has_probe;
    g_autofree double *phi =
        numbered ? polyhedron_coordinates(scene->shape, scene->family.weights, scene->probe) : NULL;
    Sheet sheet = sheet_open(canvas, picture, pane);
    draw_ground(&sheet);
    sheet_avoid_horizon(&sheet);
    outline_edges(&sheet);
    draw_construction(&sheet, phi);
    outline_vertices(&sheet, phi);
    draw_probe(&sheet, phi);
    if (pane->marks_difference) mark_difference(&sheet);
    if (pane->layer_count > 0 && pane->ramp.labelled) level_labels_draw(&sheet);
    sheet_close(&sheet);
    Box box = pane->lens.box;
    if (scene->labels)
        text_draw(canvas, (TextStyle){FACE_SERIF, 19, INK, .width = fmax(20, box.width)},
                  pane->title.text, (Point){box_centre(box).x, box.y - 14}, 0.5);
}

void figure_overlay(Canvas canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    for (int i = 0; i < picture->pane_count; i++) draw_pane(canvas, picture, &picture->panes[i]);
    if (scene->view == VIEW_CONSTRUCTION && scene->has_probe && scene->shape->polygon &&
        shape_contains(scene->shape, scene->probe))
        inset_draw(canvas, picture);
    legend_draw(canvas, picture);
    caption_draw(canvas, picture);
}

void figure_draw(Canvas canvas, const Picture *picture, double scale) {
    const Pane *end = picture->panes + picture->pane_count;
    for (const Pane *pane = picture->panes; pane < end; pane++) {
        clip_to_pane(canvas.cr, pane);
        globe_shade(canvas.cr, pane);
        cairo_restore(canvas.cr);
    }
    figure_underlay(canvas, picture);
    for (const Pane *pane = picture->panes; pane < end; pane++) {
        if (pane->layer_count == 0) continue;
        clip_to_sphere(canvas.cr, pane);
        regions_draw(canvas.cr, pane, picture->identical, scale);
        cairo_restore(canvas.cr);
    }
    figure_overlay(canvas, picture);
}
