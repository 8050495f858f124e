#include "sheet.h"

#include "core/field/flatten.h"
#include "point_labels.h"

#include <string.h>

#define CELL 3.0
enum { FAINTLY_INKED = 1 };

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

int sheet_ink_under(const Sheet *sheet, Box box) {
    Box pane = box_grown(sheet->lens->box, -2); /* it may have a frame */
    bool within = box_contains(pane, (Point){box.x, box.y}) &&
                  box_contains(pane, (Point){box.x + box.width, box.y + box.height});
    return measure_and_ink(sheet, box, 0) + (within ? 0 : 1000 * INKED);
}

void sheet_letter(Sheet *sheet, Box box) {
    sheet_occupy(sheet, box);
    arrput(sheet->lettering, box);
}

bool sheet_meets_lettering(const Sheet *sheet, Box box) {
    for (int k = 0; k < arrlen(sheet->lettering); k++)
        if (boxes_overlap(box, sheet->lettering[k])) return true;
    return false;
}

bool sheet_is_free(const Sheet *sheet, Box box) { return sheet_ink_under(sheet, box) == 0; }
bool sheet_has_room(const Sheet *sheet, Box box) { return sheet_ink_under(sheet, box) < INKED; }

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

void sheet_close(Sheet *sheet) {
    point_labels_draw(sheet);
    canvas_restore(sheet->canvas);
    arrfree(sheet->labels);
    arrfree(sheet->lettering);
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
    sheet_label(sheet,
                (Label){name, style, place, bearing_between(lens_project(sheet->lens, away), place),
                        8, .optional = false});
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
