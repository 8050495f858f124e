#include "sheet.h"

#include "core/field/flatten.h"

#include <limits.h>
#include <string.h>

#define CELL 3.0
enum { BEARINGS = 16, RINGS = 4, INKED = 200, FAINTLY_INKED = 1 };

Sheet sheet_open(Canvas *canvas, const Picture *picture, const Pane *pane) {
    Box box = pane->lens.box;
    Sheet sheet = {canvas,
                   picture,
                   &picture->scene,
                   pane,
                   &pane->lens,
                   .columns = (int)(box.width / CELL) + 1,
                   .rows = (int)(box.height / CELL) + 1};
    sheet.cells = NEW(unsigned char, (size_t)sheet.columns *sheet.rows);
    pen_clip_to_box(canvas, box);
    return sheet;
}

/* Returns the sum of the cells under a box, and then raises each of them to at least `ink`. */
static int measure_and_ink(const Sheet *sheet, Box box, unsigned char ink) {
    Box pane = sheet->lens->box;
    if (!boxes_overlap(box_grown(box, 0.5), pane)) return 0;
    int left = (int)fmax(0, (box.x - pane.x) / CELL);
    int top = (int)fmax(0, (box.y - pane.y) / CELL);
    int right = (int)fmin(sheet->columns - 1, (box.x + box.width - pane.x) / CELL);
    int bottom = (int)fmin(sheet->rows - 1, (box.y + box.height - pane.y) / CELL);
    int inked = 0;
    for (int row = top; row <= bottom; row++) {
        unsigned char *cells = &sheet->cells[(size_t)row * sheet->columns];
        for (int column = left; column <= right; column++) {
            inked += cells[column];
            cells[column] = MAX(cells[column], ink);
        }
    }
    return inked;
}

void sheet_occupy(Sheet *sheet, Box box) { measure_and_ink(sheet, box, INKED); }

static int ink_under(const Sheet *sheet, Box box) {
    Box pane = sheet->lens->box;
    bool within = box_contains(pane, (Point){box.x, box.y}) &&
                  box_contains(pane, (Point){box.x + box.width, box.y + box.height});
    return measure_and_ink(sheet, box, 0) + (within ? 0 : 1000 * INKED);
}

bool sheet_is_free(const Sheet *sheet, Box box) { return ink_under(sheet, box) == 0; }
bool sheet_has_room(const Sheet *sheet, Box box) { return ink_under(sheet, box) < INKED; }

void sheet_occupy_segment(Sheet *sheet, Point from, Point to) {
    if (!clip_segment(sheet->lens->box, &from, &to)) return;
    int steps = 1 + (int)((fabs(to.x - from.x) + fabs(to.y - from.y)) / CELL);
    for (int k = 0; k < steps; k++)
        sheet_occupy(sheet, box_around(point_lerp(from, to, (double)k / steps), 0, 0));
}

void sheet_avoid_horizon(Sheet *sheet) {
    const Lens *lens = sheet->lens;
    int steps = lens->radius < 2000 ? (int)(2 * PI * lens->radius / CELL) : 0;
    for (int k = 0; k < steps; k++) {
        double angle = 2 * PI * k / steps;
        measure_and_ink(sheet,
                        (Box){lens->centre.x + lens->radius * cos(angle),
                              lens->centre.y + lens->radius * sin(angle), 0, 0},
                        FAINTLY_INKED);
    }
}

static void occupy_chord(void *context, Vec3 from, Vec3 to) {
    Sheet *sheet = context;
    if (sheet->pane->glass || lens_facing(sheet->lens, from) > 0)
        sheet_occupy_segment(sheet, lens_project(sheet->lens, from), lens_project(sheet->lens, to));
}

void sheet_occupy_arc(Sheet *sheet, Vec3 from, Vec3 to) {
    flatten_arc(sheet->lens, (Vec3){0, 0, 0}, from, to, occupy_chord, sheet);
}

void sheet_annotate(Sheet *sheet, Label label) {
    label.style = text_sized(sheet->canvas, label.style);
    if (box_contains(sheet->lens->box, label.anchor)) arrput(sheet->labels, label);
}

void sheet_label(Sheet *sheet, Label label) {
    if (scene_shows_names(sheet->scene)) sheet_annotate(sheet, label);
}

/* A candidate position: `swing` steps round from the preferred direction, and `ring` steps out. */
static Box beside(const Label *label, Point size, int swing, int ring) {
    double bearing = label->bearing + swing * 2 * PI / BEARINGS;
    double dx = cos(bearing);
    double dy = sin(bearing);
    double distance = label->gap + 6.0 * ring +
                      fmin(size.x / 2 / fmax(fabs(dx), 1e-9), size.y / 2 / fmax(fabs(dy), 1e-9));
    return box_around((Point){label->anchor.x + dx * distance, label->anchor.y + dy * distance},
                      size.x, size.y);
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
    for (int k = 0; (pane->ramp.kind == RAMP_STEPS || pane->ramp.kind == RAMP_BLEND) && k < PLACES;
         k++) {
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

static void place(Sheet *sheet, Label *label) {
    Point size = {text_size(sheet->canvas, label->style, label->words.text).x + 2,
                  label->style.size * 0.9};
    Box best = {0};
    int least = INT_MAX;
    /* A step farther out costs less than a turn, which might land inside the polygon. */
    for (int attempt = 0; attempt < BEARINGS * RINGS; attempt++) {
        int turn = attempt / RINGS;
        int ring = attempt % RINGS;
        int cost = 3 * ((turn + 1) / 2) + 2 * ring;
        if (cost >= least || (label->optional && ring > 0)) continue;
        Box box = beside(label, size, (turn + 1) / 2 * (turn % 2 ? 1 : -1), ring);
        cost += ink_under(sheet, box);
        if (cost >= least) continue;
        least = cost;
        best = box;
    }
    if (least >= INKED && label->optional) return;
    label->style.halo |= least >= INKED;
    label->style = legible(sheet, label->style, best);
    /* A label with a number gets an opaque background among the lines in a see-through sphere. */
    if (sheet->pane->glass && strstr(label->words.text, ": ")) {
        pen_box(sheet->canvas, box_grown(best, 2), 3);
        pen_fill(sheet->canvas, PAPER);
        label->style.colour = INK;
        label->style.halo = false;
    }
    sheet_occupy(sheet, box_grown(best, 1));
    Point middle = box_centre(best);
    text_draw(sheet->canvas, label->style, label->words.text,
              (Point){middle.x, middle.y - label->style.size * 0.14}, 0.5);
}

void sheet_close(Sheet *sheet) {
    for (int optional = 0; optional < 2; optional++)
        for (size_t i = 0; i < arrlenu(sheet->labels); i++)
            if (sheet->labels[i].optional == optional) place(sheet, &sheet->labels[i]);
    canvas_restore(sheet->canvas);
    arrfree(sheet->labels);
    free(sheet->cells);
}

void sheet_line(Sheet *sheet, Vec3 from, Vec3 to, Colour colour, double width, LineKind kind) {
    Point a = lens_project(sheet->lens, from);
    Point b = lens_project(sheet->lens, to);
    pen_segment(sheet->canvas, sheet->lens->box, a, b);
    pen_stroke(sheet->canvas, colour, width, kind);
    sheet_occupy_segment(sheet, a, b);
}

void sheet_point(Sheet *sheet, Vec3 at, Word name, Colour colour, Vec3 away) {
    Point place = lens_project(sheet->lens, at);
    pen_dot(sheet->canvas, place, 4.2, colour, PAPER);
    sheet_occupy(sheet, box_around(place, 6, 6));
    TextStyle style = LABEL_STYLE(colour);
    style.halo = true;
    if (strchr(name.text, ' ')) style.size = 14.5; /* it carries a number */
    sheet_label(sheet, (Label){name, style, place,
                               bearing_between(lens_project(sheet->lens, away), place), 8, false});
}

void sheet_mark(Sheet *sheet, Extreme extreme) {
    Canvas *canvas = sheet->canvas;
    Point place = lens_project(sheet->lens, extreme.at);
    if (picture_is_unfinished(sheet->picture) || !extreme_is_in_view(sheet->lens, extreme)) return;
    pen_dot(canvas, place, 5.5, faded(PAPER, 1), INK);
    pen_segment(canvas, sheet->lens->box, (Point){place.x - 5, place.y},
                (Point){place.x + 5, place.y});
    pen_segment(canvas, sheet->lens->box, (Point){place.x, place.y - 5},
                (Point){place.x, place.y + 5});
    pen_stroke(canvas, INK, 1.1, LINE_SOLID);
    sheet_occupy(sheet, box_around(place, 12, 12));
}
