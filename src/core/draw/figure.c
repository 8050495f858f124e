#include "figure.h"

#include "caption.h"
#include "globe.h"
#include "legend.h"
#include "level_labels.h"
#include "outline.h"
#include "regions.h"
#include "steadiness.h"

/* Only in perspective do fills reach past the outline. Until `unclip_sphere`. */
static void clip_to_sphere(Canvas *canvas, const Pane *pane) {
    if (pane->lens.horizon == 0) return;
    pen_sphere(canvas, &pane->lens);
    canvas_clip(canvas);
}

static void unclip_sphere(Canvas *canvas, const Pane *pane) {
    if (pane->lens.horizon != 0) canvas_restore(canvas);
}

static bool overflows(const Lens *lens) {
    Box disc = box_around(lens->centre, 2 * lens->radius, 2 * lens->radius);
    return !box_contains(lens->box, (Point){disc.x, disc.y}) ||
           !box_contains(lens->box, (Point){disc.x + disc.width, disc.y + disc.height});
}

void figure_underlay(Canvas *canvas, const Picture *picture) {
    for (const Pane *pane = picture->panes; pane < picture->panes + sphere_count(picture); pane++) {
        pen_clip_to_box(canvas, pane->lens.box);
        if (picture->scene.graticule) globe_graticule(canvas, pane);
        pen_horizon(canvas, &pane->lens);
        pen_stroke(canvas, HEX(0x8E99AC), 1, LINE_SOLID);
        if (overflows(&pane->lens)) pen_box(canvas, box_grown(pane->lens.box, -0.5), 0);
        pen_stroke(canvas, HEX(0xC5CCD8), 1, LINE_SOLID);
        canvas_restore(canvas);
    }
}

static void draw_circle(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    Vec3 first = shape_at(shape, 0);
    Vec3 centre =
        vec3_cross(vec3_sub(shape_at(shape, 1), first), vec3_sub(shape_at(shape, 2), first));
    if (!vec3_normalize(&centre)) return;
    Pen pen = pen_on(sheet->canvas, sheet->lens, SIDE_FRONT);
    for (int quarter = 0; quarter < 4; quarter++)
        pen_small_arc(&pen, centre, rotated(first, centre, quarter * PI / 2),
                      rotated(first, centre, (quarter + 1) * PI / 2));
    pen_lift(&pen);
    pen_stroke(sheet->canvas, MUTED, 1.2, LINE_DASHED);
}

static void draw_ground(Sheet *sheet) {
    Canvas *canvas = sheet->canvas;
    const Scene *scene = sheet->scene;
    const Pane *pane = sheet->pane;
    clip_to_sphere(canvas, pane);
    if (pane->layer_count == 0 && pane->tinted && scene->shape->status != SPHBARY_NO_HEMISPHERE) {
        outline_region(canvas, sheet->lens, scene->shape);
        pen_fill(canvas, !scene->shape->polygon         ? faded(FAULT, 0.07F)
                         : scene_has(scene, IS_SPATIAL) ? faded(HEX(0x4A90D0), 0.16F)
                                                        : look_polygon_tint(canvas->look));
    }
    if (scene->circle) draw_circle(sheet);
    if (sheet->picture->variant->draw_ground) sheet->picture->variant->draw_ground(sheet);
    if (pane->layer_count > 0 && pane->layers->sum_vanishes)
        poles_draw(canvas, pane, pane->least_sum);
    if (sheet->picture->has_undefined) domain_edge_draw(canvas, pane);
    unclip_sphere(canvas, pane);
    /* Where the horizon cuts the field, its line hides the field's raw edge. */
    if (pane->layer_count > 0 &&
        arc_length(sheet->lens->front, scene->shape->centre) + scene->shape->radius >
            acos(sheet->lens->horizon)) {
        pen_horizon(canvas, sheet->lens);
        pen_stroke(canvas, HEX(0x8E99AC), 1.2, LINE_SOLID);
    }
}

static bool has_what_it_needs(const Scene *scene) {
    return !scene_has(scene, NEEDS_PROBE) ||
           (scene->has_probe && shape_contains(scene->shape, scene->probe));
}

static void draw_probe(Sheet *sheet) {
    const Scene *scene = sheet->scene;
    Point place = lens_project(sheet->lens, scene->probe);
    if (!scene->has_probe || !scene_has(scene, TAKES_PROBE) ||
        (lens_facing(sheet->lens, scene->probe) < 0 && !sheet->pane->glass))
        return;
    Word label = picture_label(sheet->picture, scene->shape->count);
    sheet_point(sheet, scene->probe, *label.text ? label : word("x"), PROBE_INK,
                sheet->pane->glass ? ORIGIN : scene->shape->centre);
    pen_dot(sheet->canvas, place, 5.6, PROBE_INK, PAPER);
}

static void draw_letter(Sheet *sheet) {
    Word letter = pane_letter(sheet->picture, (int)(sheet->pane - sheet->picture->panes));
    TextStyle style = {FACE_SERIF, 18, INK, .verbatim = true};
    Box box = {sheet->lens->box.x + 1, sheet->lens->box.y + 1,
               text_size(sheet->canvas, style, letter.text).x + 6, 22};
    if (overflows(sheet->lens)) {
        pen_box(sheet->canvas, box, 0);
        pen_fill(sheet->canvas, faded(PAPER, 0.85F));
    }
    text_draw(sheet->canvas, style, letter.text, box_centre(box), 0.5);
    sheet_letter(sheet, box);
}

/* It starts at a fixed place, so that its digits change and nothing moves. */
static void draw_moving_value(Sheet *sheet) {
    const char *value = sheet->picture->moving_value.text;
    TextStyle style = {FACE_SERIF, 18, INK, .halo = false};
    Box pane = sheet->lens->box;
    Box card = {pane.x + 2, pane.y + pane.height - 26,
                text_size(sheet->canvas, style, value).x + 12, 24};
    pen_box(sheet->canvas, card, 3);
    pen_fill(sheet->canvas, faded(PAPER, 0.85F));
    text_draw(sheet->canvas, style, value, (Point){card.x + 6, box_centre(card).y}, 0);
    sheet_letter(sheet, card);
}

static void draw_pane(Canvas *canvas, const Picture *picture, const Pane *pane) {
    const Scene *scene = &picture->scene;
    Sheet sheet = sheet_open(canvas, picture, pane);
    draw_ground(&sheet);
    sheet_avoid_horizon(&sheet);
    outline_edges(&sheet);
    if (picture->variant->draw && has_what_it_needs(scene)) picture->variant->draw(&sheet);
    outline_vertices(&sheet);
    if (picture->variant->draw_top) picture->variant->draw_top(&sheet);
    draw_probe(&sheet);
    if (pane->marks_difference)
        sheet_mark(&sheet, survey_largest(picture_survey(picture, OF_DIFFERENCE)));
    if (letters_are_in_panes(picture)) draw_letter(&sheet);
    if (*picture->moving_value.text && pane == picture->panes) draw_moving_value(&sheet);
    if (scene->legend && pane == picture->panes &&
        !(picture->steadiness && picture->steadiness->zooms))
        scale_bar_draw(&sheet);
    if (pane->layer_count > 0 && pane->ramp.labelled) level_labels_draw(&sheet);
    sheet_close(&sheet);
}

void figure_overlay(Canvas *canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    for (int i = 0; i < sphere_count(picture); i++) draw_pane(canvas, picture, &picture->panes[i]);
    if (picture->variant->draw_inset && has_what_it_needs(scene))
        picture->variant->draw_inset(canvas, picture);
    headings_draw(canvas, picture);
    legend_draw(canvas, is_held_steady(picture) ? picture->steadiness->model : picture);
    caption_draw(canvas, picture);
    /* A figure's warnings go to its author, but in a film they would not say which frame is meant.
     */
    if (is_held_steady(picture) &&
        (!scene->shape->polygon ||
         picture->panes->layer_count < picture->steadiness->model->panes->layer_count))
        faults_draw(canvas, picture);
}

void figure_spheres(Canvas *canvas, const Picture *picture) {
    const Pane *end = picture->panes + sphere_count(picture);
    for (const Pane *pane = picture->panes; pane < end; pane++) {
        pen_clip_to_box(canvas, pane->lens.box);
        globe_shade(canvas, pane);
        canvas_restore(canvas);
    }
}

void figure_fields(Canvas *canvas, const Picture *picture, double scale) {
    const Pane *end = picture->panes + sphere_count(picture);
    for (const Pane *pane = picture->panes; pane < end; pane++) {
        if (pane->layer_count == 0) continue;
        pen_clip_to_box(canvas, pane->lens.box);
        clip_to_sphere(canvas, pane);
        regions_draw(canvas, pane, scale);
        unclip_sphere(canvas, pane);
        canvas_restore(canvas);
    }
}

void figure_draw(Canvas *canvas, const Picture *picture, double scale) {
    figure_spheres(canvas, picture);
    figure_underlay(canvas, picture);
    figure_fields(canvas, picture, scale);
    figure_overlay(canvas, picture);
}
