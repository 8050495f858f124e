#include "scale_bar.h"

#define LEAST_ZOOM 1.5
#define EARTH_RADIUS 6371.0088 /* the mean, in kilometres */
#define MARGIN 12.0

/* The arc between the ends of a level line around a place; NaN if it leaves the sphere. */
static double angle_across(const Lens *lens, Point middle, double length) {
    Vec3 ends[2];
    for (int k = 0; k < 2; k++)
        if (!lens_unproject(lens, (Point){middle.x + (k - 0.5) * length, middle.y}, &ends[k]))
            return NAN;
    return arc_length(ends[0], ends[1]);
}

static double length_across(const Lens *lens, double angle, double longest) {
    Band length = {0, longest};
    for (int step = 0; step < 20; step++) {
        double trial = (length.low + length.high) / 2;
        *(angle_across(lens, box_centre(lens->box), trial) < angle ? &length.low : &length.high) =
            trial;
    }
    return length.high;
}

static Word earth_length(double angle) {
    static const char *const UNITS[] = {"km", "m", "mm"};
    double length = angle * EARTH_RADIUS;
    size_t unit = 0;
    for (; length < 1 && unit + 1 < COUNT_OF(UNITS); unit++) length *= 1000;
    return word("%s %s", rounded(length, 3).text, UNITS[unit]);
}

/* Whether the sphere curves away so much that the bar does not hold for the whole pane. */
static bool scale_varies(const Lens *lens, double angle, double length) {
    Box box = lens->box;
    for (int k = 0; k < 4; k++) {
        Point corner = {box.x + (k % 2 ? length / 2 : box.width - length / 2),
                        box.y + (k < 2 ? 0 : box.height)};
        if (!(fabs(angle_across(lens, corner, length) / angle - 1) < 0.05)) return true;
    }
    return false;
}

void scale_bar_draw(Sheet *sheet) {
    const Lens *lens = sheet->lens;
    Canvas *canvas = sheet->canvas;
    double longest = fmin(130, lens->box.width / 3);
    double most = angle_across(lens, box_centre(lens->box), longest) / DEGREE;
    if (sheet->scene->camera.zoom < LEAST_ZOOM || !(most > 0)) return;
    double degrees = round_step(most / 2.5);
    double length = length_across(lens, degrees * DEGREE, longest);
    Word name = word("%s°%s ≈ %s on Earth",
                     (degrees < 1e-3 ? scientific(degrees) : rounded(degrees, 3)).text,
                     scale_varies(lens, degrees * DEGREE, length) ? " at the centre" : "",
                     earth_length(degrees * DEGREE).text);
    TextStyle style = {FACE_SERIF, 13, INK, .halo = false};
    double width = fmax(length, text_size(canvas, style, name.text).x);
    if (width + 2 * MARGIN > lens->box.width) return;
    /* At the top, since the window's messages cover the bottom. */
    Point left = {lens->box.x + MARGIN,
                  round(lens->box.y + MARGIN + 20 + 20 * sheet->scene->letters)};
    Box card = {left.x - 6, left.y - 26, width + 12, 32};
    pen_box(canvas, card, 3);
    pen_fill(canvas, faded(PAPER, 0.85F));
    path_move(canvas, (Point){left.x, left.y - 5});
    path_line(canvas, left);
    path_line(canvas, (Point){left.x + length, left.y});
    path_line(canvas, (Point){left.x + length, left.y - 5});
    pen_stroke(canvas, INK, 1.2, LINE_SOLID);
    text_draw(canvas, style, name.text, (Point){left.x, left.y - 16}, 0);
    sheet_occupy(sheet, card);
}
