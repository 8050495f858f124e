#include "point_labels.h"

#include "globe.h"
#include "steadiness.h"

#include <limits.h>
#include <string.h>

#define RING_STEP 6.0
enum { BEARINGS = 16, RINGS = 9, FIRST_RING_WITH_LEADER = 3 };

/* Costs, beside that of ink. */
enum {
    NEEDS_LEADER = 4 * INKED,
    ON_MAP = 2 * INKED,
    AMBIGUOUS = 40 * INKED,
    ON_TEXT = 400 * INKED
};

typedef struct {
    Sheet *sheet;
    Label *label;
    Point size;
    Point *rivals; /* a growing array: the other labelled points nearby */
} Placing;

static Box box_at(const Placing *it, LabelPlace place) {
    const Label *label = it->label;
    double dx = cos(label->bearing + place.turn);
    double dy = sin(label->bearing + place.turn);
    double distance =
        label->gap + RING_STEP * place.ring +
        fmin(it->size.x / 2 / fmax(fabs(dx), 1e-9), it->size.y / 2 / fmax(fabs(dy), 1e-9));
    return box_around((Point){label->anchor.x + dx * distance, label->anchor.y + dy * distance},
                      it->size.x, it->size.y);
}

static Point nearest_in(Box box, Point to) {
    return (Point){CLAMP(to.x, box.x, box.x + box.width), CLAMP(to.y, box.y, box.y + box.height)};
}

static double distance_to(Box box, Point point) {
    return point_distance(nearest_in(box, point), point);
}

/* It must be clearly nearer to its own point, and not just barely. */
static bool is_ambiguous(const Placing *it, Box box) {
    double own = distance_to(box, it->label->anchor);
    for (int k = 0; k < arrlen(it->rivals); k++)
        if (distance_to(box, it->rivals[k]) < 1.15 * own + 2) return true;
    return false;
}

/* Of its four corners. Among many vertices that would take too long, and all are taken to be. */
static int corners_in_polygon(const Sheet *sheet, Box box) {
    const Shape *shape = sheet->scene->shape;
    int count = 0;
    for (int k = 0; k < 4; k++) {
        Point corner = {box.x + (k % 2 ? box.width : 0), box.y + (k < 2 ? 0 : box.height)};
        Vec3 x;
        count += shape->count > MANY_VERTICES ||
                 (lens_unproject(sheet->lens, corner, &x) && shape_contains(shape, x));
    }
    return count;
}

static bool shows_map(const Pane *pane) {
    return pane->layer_count > 0 &&
           (pane->ramp.kind == RAMP_STEPS || pane->ramp.kind == RAMP_BLEND);
}

/* False if an optional label has nowhere to go. */
static bool choose_place(const Placing *it, LabelPlace *best) {
    const Sheet *sheet = it->sheet;
    bool avoids_map =
        shows_map(sheet->pane) && sheet->scene->shape->count <= MANY_VERTICES &&
        !(sheet->scene->has_probe &&
          point_distance(it->label->anchor, lens_project(sheet->lens, sheet->scene->probe)) == 0);
    int least = INT_MAX;
    /* A step farther out costs less than a turn, which might land inside the polygon. */
    for (int attempt = 0; attempt < BEARINGS * RINGS; attempt++) {
        int turns = (attempt / RINGS + 1) / 2;
        LabelPlace place = {.turn = (attempt / RINGS % 2 ? turns : -turns) * 2 * PI / BEARINGS,
                            .ring = attempt % RINGS};
        int cost =
            3 * turns + 2 * place.ring + NEEDS_LEADER * (place.ring >= FIRST_RING_WITH_LEADER);
        if (cost >= least || (it->label->optional && place.ring > 0)) continue;
        Box box = box_at(it, place);
        cost += sheet_ink_under(sheet, box);
        if (cost >= least) continue;
        cost += AMBIGUOUS * is_ambiguous(it, box) + ON_TEXT * sheet_meets_lettering(sheet, box);
        if (avoids_map && !it->label->optional) cost += ON_MAP * corners_in_polygon(sheet, box);
        if (cost >= least) continue;
        least = cost;
        *best = place;
    }
    return least < INKED || !it->label->optional;
}

/* On a dark map a label turns white. On any other part of a map it gets a halo and darker ink. */
static TextStyle legible(const Sheet *sheet, TextStyle style, Box box) {
    enum { PLACES = 4 };
    const Pane *pane = sheet->pane;
    if (pane_is_too_costly(sheet->picture, pane)) {
        style.halo = true;
        return style;
    }
    int covered = 0;
    int dark = 0;
    for (int k = 0; shows_map(pane) && k < PLACES; k++) {
        Point corner = {box.x + (k % 2 ? box.width : 0), box.y + (k < 2 ? 0 : box.height)};
        Vec3 x;
        double value = lens_unproject(sheet->lens, corner, &x) ? sampler_at(pane->layers, x) : NAN;
        covered += !isnan(value);
        dark += is_dark(ramp_ground(&pane->ramp, value));
    }
    if (covered == 0) return style;
    style.halo = dark < PLACES;
    style.colour = style.halo ? blend(style.colour, INK, 0.6) : unthemed(PAPER);
    return style;
}

/* A dot of the graticule beside a letter reads as an accent, so the label gets the bare sphere as
 * its ground. Where that would hide more than the graticule, it gets a halo. */
static void clear_ground(const Placing *it, Box box) {
    Sheet *sheet = it->sheet;
    Box ground = {box.x - 1, box.y - 1, box.width + 2, box.height + 2};
    if (!sheet->scene->graticule) return;
    if (!sheet->pane->glass && !sheet->picture->variant->draw &&
        !sheet->picture->variant->draw_ground && !sheet->scene->circle &&
        sheet_ink_under(sheet, box) < INKED && corners_in_polygon(sheet, ground) == 0)
        globe_clear(sheet->canvas, sheet->pane, ground);
    else it->label->style.halo |= sheet->canvas->look.theme == THEME_PRINT;
}

static void draw_leader(const Placing *it, Box box) {
    Point anchor = it->label->anchor;
    Point end = nearest_in(box, anchor);
    Point start = point_lerp(anchor, end, fmin(0.5, 6 / fmax(1, point_distance(anchor, end))));
    pen_segment(it->sheet->canvas, it->sheet->lens->box, start, end);
    pen_stroke(it->sheet->canvas, it->label->style.colour, 0.8, LINE_SOLID);
    sheet_occupy_segment(it->sheet, start, end);
}

static void draw_label(const Placing *it, Box box, bool has_leader) {
    Sheet *sheet = it->sheet;
    Label *label = it->label;
    label->style.halo |= sheet_ink_under(sheet, box) >= INKED;
    clear_ground(it, box);
    if (has_leader) draw_leader(it, box);
    label->style = legible(sheet, label->style, box);
    /* A label with a number gets an opaque background among the lines in a see-through sphere. */
    if (sheet->pane->glass && strstr(label->words.text, ": ")) {
        pen_box(sheet->canvas, box_grown(box, 2), 3);
        pen_fill(sheet->canvas, PAPER);
        label->style.colour = INK;
        label->style.halo = false;
    }
    sheet_letter(sheet, box_grown(box, 1));
    Point middle = box_centre(box);
    text_draw(sheet->canvas, label->style, label->words.text,
              (Point){middle.x, middle.y - label->style.size * 0.14}, 0.5);
}

static Box moved_into(Box box, Box pane) {
    box.x = fmax(pane.x, fmin(box.x, pane.x + pane.width - box.width));
    box.y = fmax(pane.y, fmin(box.y, pane.y + pane.height - box.height));
    return box;
}

static void place_label(Sheet *sheet, Label *label) {
    Point size = {text_size(sheet->canvas, label->style, label->words.text).x + 2,
                  label->style.size * 0.9};
    Placing it = {sheet, label, size, NULL};
    for (const Label *other = sheet->labels; other < sheet->labels + arrlen(sheet->labels);
         other++) {
        double distance = point_distance(other->anchor, label->anchor);
        if (distance > 0 && distance < size.x + 150) arrput(it.rivals, other->anchor);
    }
    /* A label may end in a number, which changes from frame to frame. */
    Word key = word("%.*s", (int)strcspn(label->words.text, ":="), label->words.text);
    LabelPlace place = {0};
    if (is_held_steady(sheet->picture)) {
        bool is_known = place_recall(sheet, key, &place);
        /* Only a vertex has a side that turns with it. */
        if (is_known && !label->is_of_vertex) label->bearing = place.bearing;
        if (is_known || !label->optional)
            draw_label(&it, moved_into(box_at(&it, place), sheet->lens->box), place.has_leader);
    } else if (choose_place(&it, &place)) {
        Box box = box_at(&it, place);
        place.has_leader = place.ring >= FIRST_RING_WITH_LEADER || is_ambiguous(&it, box);
        place.bearing = label->bearing;
        place_remember(sheet, key, place);
        draw_label(&it, box, place.has_leader);
    }
    arrfree(it.rivals);
}

void point_labels_draw(Sheet *sheet) {
    for (int optional = 0; optional < 2; optional++)
        for (size_t i = 0; i < arrlenu(sheet->labels); i++)
            if (sheet->labels[i].optional == optional) place_label(sheet, &sheet->labels[i]);
}
