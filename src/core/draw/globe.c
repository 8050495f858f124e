#include "globe.h"

enum { GRADIENT_STOPS = 8, MOST_LINES = 40 };

static Colour shade_at(const Canvas *canvas, const Pane *pane, double distance) {
    return look_sphere(canvas->look, pane->glass, distance * distance);
}

void globe_shade(Canvas *canvas, const Pane *pane) {
    const Lens *lens = &pane->lens;
    Point light = {lens->centre.x + LIGHT_X * lens->radius,
                   lens->centre.y + LIGHT_Y * lens->radius};
    double reach = LIGHT_REACH * lens->radius;
    pen_sphere(canvas, lens);
    if (lens->radius > 1e4 || canvas->look.theme == THEME_PRINT) {
        /* So close up, the shade is even, and a gradient would overflow. */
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
