#include "globe.h"

#include "caption.h"

enum { GRADIENT_STOPS = 8, MOST_LINES = 40 };

static Colour shade_at(const Canvas *canvas, const Pane *pane, double distance) {
    return look_sphere(canvas->look, pane->glass, distance * distance);
}

static Point lit_point(const Lens *lens) {
    return (Point){lens->centre.x + LIGHT_X * lens->radius,
                   lens->centre.y + LIGHT_Y * lens->radius};
}

void globe_shade(Canvas *canvas, const Pane *pane) {
    const Lens *lens = &pane->lens;
    Point light = lit_point(lens);
    double reach = LIGHT_REACH * lens->radius;
    pen_sphere(canvas, lens);
    if (lens->radius > 1e4 || canvas->look.theme == THEME_PRINT) {
        /* Print has no shading. From very close it is even, and a gradient would overflow. */
        pen_fill(canvas,
                 shade_at(canvas, pane, point_distance(light, box_centre(lens->box)) / reach));
        return;
    }
    Gradient gradient = {light, light, reach, NULL};
    for (int k = 0; k <= GRADIENT_STOPS; k++) {
        double offset = (double)k / GRADIENT_STOPS;
        arrput(gradient.stops, ((GradientStop){offset, shade_at(canvas, pane, offset)}));
    }
    canvas_shade(canvas, gradient);
}

void globe_clear(Canvas *canvas, const Pane *pane, Box box) {
    const Lens *lens = &pane->lens;
    Point middle = box_centre(box);
    Point light = lit_point(lens);
    if (hypot(fabs(middle.x - lens->centre.x) + box.width / 2,
              fabs(middle.y - lens->centre.y) + box.height / 2) > lens->radius - 1)
        return;
    pen_box(canvas, box, 3);
    pen_fill(canvas,
             shade_at(canvas, pane, point_distance(light, middle) / (LIGHT_REACH * lens->radius)));
}

static double spacing_for(double least) {
    return least > 15 ? 30 : least > 10 ? 15 : round_step(least);
}

typedef struct {
    double low, high, step;
} Range;

static void add_lines(Pen *pen, Range across, Range along, bool meridians) {
    double first = ceil(across.low / across.step);
    for (int k = 0; k < MOST_LINES && (first + k) * across.step < across.high; k++) {
        double fixed = (first + k) * across.step;
        if (!meridians && fabs(fixed) >= 90) continue;
        Vec3 previous = {0, 0, 0};
        for (int piece = 0; piece <= 4; piece++) {
            double moving = along.low + (along.high - along.low) * piece / 4;
            Vec3 next = meridians ? vertex_from_lonlat(fixed, moving).at
                                  : vertex_from_lonlat(moving, fixed).at;
            if (piece > 0) pen_small_arc(pen, (Vec3){0, 0, meridians ? 0 : next.z}, previous, next);
            previous = next;
        }
    }
}

void globe_graticule(Canvas *canvas, const Pane *pane) {
    const Lens *lens = &pane->lens;
    Vec3 centre;
    double reach = lens_visible_cap(lens, &centre) / DEGREE;
    Vertex middle = vertex_from_direction(centre);
    double least =
        fmax(fmin(lens->box.width, lens->box.height) / 7 / lens->radius / DEGREE, reach / 16);
    Range lats = {fmax(-90, middle.lat - reach), fmin(90, middle.lat + reach), spacing_for(least)};
    Range lons = {-180, 180, 30};
    if (fabs(middle.lat) + reach < 90) {
        double half = asin(sin(reach * DEGREE) / cos(middle.lat * DEGREE)) / DEGREE;
        lons = (Range){middle.lon - half, middle.lon + half,
                       spacing_for(least / cos(middle.lat * DEGREE))};
    }
    Pen pen = pen_on(canvas, lens, SIDE_FRONT);
    add_lines(&pen, lons, lats, true);
    add_lines(&pen, lats, lons, false);
    pen_lift(&pen);
    if (canvas->look.theme == THEME_PRINT)
        canvas_stroke(canvas, (Stroke){INK, 0.7, .dashes = {0.8, pane->glass ? 4.2 : 2.7}});
    else pen_stroke(canvas, faded(HEX(0x66738C), pane->glass ? 0.13F : 0.24F), 0.8, LINE_SOLID);
}

#define LEAST_ZOOM 1.5
#define EARTH_RADIUS 6371.0088 /* the mean, in kilometres */
#define MARGIN 12.0

/* The arc between the ends of a horizontal line on the screen; NaN if that leaves the sphere. */
static double angle_across(const Lens *lens, Point middle, double length) {
    Vec3 ends[2];
    for (int k = 0; k < 2; k++)
        if (!lens_unproject(lens, (Point){middle.x + (k - 0.5) * length, middle.y}, &ends[k]))
            return NAN;
    return arc_length(ends[0], ends[1]);
}

/* The inverse of that in the middle of the pane, by bisection. */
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

bool scale_bar_suits(const Scene *scene, const Pane *pane) {
    return !pane->glass && scene->camera.zoom >= LEAST_ZOOM;
}

static Box in_freest_corner(const Sheet *sheet, Box card) {
    Box pane = sheet->lens->box;
    Box best = card;
    for (int corner = 1; corner < 4; corner++) {
        Box other = {corner % 2 ? pane.x + pane.width - card.width - 6 : card.x,
                     corner < 2 ? card.y : pane.y + pane.height - card.height - 6, card.width,
                     card.height};
        if (sheet_ink_under(sheet, other) / INKED < sheet_ink_under(sheet, best) / INKED)
            best = other;
    }
    return best;
}

void scale_bar_draw(Sheet *sheet) {
    const Lens *lens = sheet->lens;
    Canvas *canvas = sheet->canvas;
    double longest = fmin(130, lens->box.width / 3);
    double most = angle_across(lens, box_centre(lens->box), longest) / DEGREE;
    if (!scale_bar_suits(sheet->scene, sheet->pane) || !(most > 0)) return;
    double degrees = round_step(most / 2.5);
    double length = length_across(lens, degrees * DEGREE, longest);
    Word name = word("%s°%s", (degrees < 1e-3 ? scientific(degrees) : rounded(degrees, 3)).text,
                     scale_varies(lens, degrees * DEGREE, length) ? " at the centre" : "");
    if (sheet->scene->body == BODY_EARTH)
        name = word("%s ≈ %s on Earth", name.text, earth_length(degrees * DEGREE).text);
    TextStyle style = {FACE_SERIF, 13, INK, .halo = false};
    double width = fmax(length, text_size(canvas, style, name.text).x);
    if (width + 2 * MARGIN > lens->box.width) return;
    /* At the top, since the window's messages cover the bottom. */
    Point left = {lens->box.x + MARGIN,
                  round(lens->box.y + MARGIN + 20 + 20 * letters_are_in_panes(sheet->picture))};
    Box card = {left.x - 6, left.y - 26, width + 12, 32};
    /* In a window it must not jump about, but a figure has it where it hides the least. */
    if (!sheet->picture->in_window && !sheet->picture->steadiness)
        card = in_freest_corner(sheet, card);
    left = (Point){card.x + 6, card.y + 26};
    pen_box(canvas, card, 3);
    pen_fill(canvas, faded(PAPER, 0.85F));
    path_move(canvas, (Point){left.x, left.y - 5});
    path_line(canvas, left);
    path_line(canvas, (Point){left.x + length, left.y});
    path_line(canvas, (Point){left.x + length, left.y - 5});
    pen_stroke(canvas, INK, 1.2, LINE_SOLID);
    text_draw(canvas, style, name.text, (Point){left.x, left.y - 16}, 0);
    sheet_letter(sheet, card);
}
