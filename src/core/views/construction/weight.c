/* One vertex's planar weight, as a formula and as a drawing. The vertex, its neighbours and x make
 * two triangles that meet at x.
 *
 *     mean value:  w = (tan ½α + tan ½β) / r
 *     Wachspress:  w = C / (A × B)
 *
 * α and β are the triangles' angles at x, and A and B their areas. r is the distance from x to the
 * vertex, and C the area of the triangle that the vertex makes with its neighbours. */
#include "construction.h"

#define WEDGE_RADIUS 34.0

static bool by_angles(const Scene *scene) {
    return family_facts(scene->family)->angles == ANGLES_AT_X;
}

bool has_planar_formula(const Scene *scene) {
    if (family_facts(scene->family)->angles == NO_ANGLES || scene->family.method == SPHBARY_CF ||
        !scene->shape->polygon)
        return false;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    return reading.location == SPHBARY_INSIDE;
}

/* The plane is mirrored for a clockwise polygon, so that the fan always runs anticlockwise. */
static Fan fan_at(const Scene *scene, size_t i) {
    Plane plane = {scene->probe, tangents_at(scene->probe)};
    plane.axes.v = vec3_scale(plane.axes.v, shape_winding(scene->shape));
    return projected_fan(scene, plane, i);
}

static double area_of(Point a, Point b, Point c) {
    return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

static double angle_at(Point x, Point from, Point to) {
    return remainder(bearing_between(x, to) - bearing_between(x, from), 2 * PI);
}

WorkedFormula planar_formula(const Scene *scene, size_t vertex, double unit) {
    Fan fan = fan_at(scene, vertex);
    if (by_angles(scene)) {
        double a = angle_at(fan.x, fan.before, fan.own) / 2;
        double b = angle_at(fan.x, fan.own, fan.after) / 2;
        double r = point_distance(fan.x, fan.own) / unit;
        return (WorkedFormula){vertex,
                               {"(tan ", " + tan ", ") / ", ""},
                               {{"½α"}, {"½β"}, {"r"}},
                               {in_degrees(a), in_degrees(b), rounded(r, 3)},
                               {FIRST_TERM_INK, SECOND_TERM_INK, THIRD_TERM_INK},
                               (tan(a) + tan(b)) / r};
    }
    double a = area_of(fan.x, fan.before, fan.own) / (unit * unit);
    double b = area_of(fan.x, fan.own, fan.after) / (unit * unit);
    double c = area_of(fan.before, fan.own, fan.after) / (unit * unit);
    return (WorkedFormula){vertex,
                           {"", " / (", " × ", ")"},
                           {{"C"}, {"A"}, {"B"}},
                           {rounded(c, 3), rounded(a, 3), rounded(b, 3)},
                           {THIRD_TERM_INK, FIRST_TERM_INK, SECOND_TERM_INK},
                           c / (a * b)};
}

static void name_place(Sheet *sheet, const char *name, Colour ink, Point place) {
    TextStyle style = LABEL_STYLE(ink);
    style.halo = true;
    text_draw(sheet->canvas, style, name, place, 0.5);
    sheet_occupy(sheet, box_around(place, 14, 16));
}

static void draw_wedge(Sheet *sheet, Point x, Point from, Point to, Colour ink, const char *name) {
    double radius = fmin(WEDGE_RADIUS, 0.36 * fmin(point_distance(x, from), point_distance(x, to)));
    double angle = angle_at(x, from, to);
    double start = bearing_between(x, from) + fmin(0, angle);
    double middle = start + fabs(angle) / 2;
    path_move(sheet->canvas, x);
    path_arc(sheet->canvas, x, radius, start, start + fabs(angle));
    path_close(sheet->canvas);
    canvas_fill(sheet->canvas, faded(ink, 0.35F), FILL_EVEN_ODD);
    pen_stroke(sheet->canvas, ink, 1.2, LINE_SOLID);
    name_place(sheet, name, ink,
               (Point){x.x + (radius + 10) * cos(middle), x.y + (radius + 10) * sin(middle)});
}

static void add_triangle(Canvas *canvas, Point a, Point b, Point c) {
    path_move(canvas, a);
    path_line(canvas, b);
    path_line(canvas, c);
    path_close(canvas);
}

/* The place for the label C: just inside the long side of its dashed triangle, which overlaps the
 * other two. Of a few places there, it is the one farthest from their labels and from x. */
static Point inside_dashes(Fan fan, const Point labels[2]) {
    Point best = fan.own;
    double most = 0;
    for (int k = 0; k < 5; k++) {
        Point place = point_lerp(point_lerp(fan.before, fan.after, 0.3 + 0.1 * k), fan.own, 0.1);
        double room = fmin(point_distance(place, fan.x), fmin(point_distance(place, labels[0]),
                                                              point_distance(place, labels[1])));
        if (room > most) best = place;
        most = fmax(most, room);
    }
    return best;
}

static void draw_areas(Sheet *sheet, Fan fan) {
    Canvas *canvas = sheet->canvas;
    for (int k = 0; k < 2; k++) {
        Point other = k ? fan.after : fan.before;
        add_triangle(canvas, fan.x, fan.own, other);
        canvas_fill(canvas, faded(k ? SECOND_TERM_INK : FIRST_TERM_INK, 0.22F), FILL_EVEN_ODD);
        pen_stroke(canvas, k ? SECOND_TERM_INK : FIRST_TERM_INK, 1, LINE_SOLID);
    }
    add_triangle(canvas, fan.before, fan.own, fan.after);
    pen_stroke(canvas, THIRD_TERM_INK, 2.6, LINE_DASHED);
    Point middle = point_lerp(fan.x, fan.own, 0.5);
    Point labels[] = {point_lerp(middle, fan.before, 0.3), point_lerp(middle, fan.after, 0.3)};
    name_place(sheet, "A", FIRST_TERM_INK, labels[0]);
    name_place(sheet, "B", SECOND_TERM_INK, labels[1]);
    name_place(sheet, "C", THIRD_TERM_INK, inside_dashes(fan, labels));
}

void weight_draw(Sheet *sheet, Fan fan) {
    if (!(point_distance(fan.before, fan.x) + point_distance(fan.own, fan.x) +
              point_distance(fan.after, fan.x) <
          1e5))
        return;
    if (!by_angles(sheet->scene)) {
        draw_areas(sheet, fan);
        return;
    }
    pen_segment(sheet->canvas, sheet->lens->box, fan.x, fan.before);
    pen_segment(sheet->canvas, sheet->lens->box, fan.x, fan.after);
    pen_stroke(sheet->canvas, MUTED, 1, LINE_SOLID);
    pen_segment(sheet->canvas, sheet->lens->box, fan.x, fan.own);
    pen_stroke(sheet->canvas, THIRD_TERM_INK, 2.6, LINE_SOLID);
    sheet_occupy_segment(sheet, fan.x, fan.own);
    draw_wedge(sheet, fan.x, fan.before, fan.own, FIRST_TERM_INK, "α");
    draw_wedge(sheet, fan.x, fan.own, fan.after, SECOND_TERM_INK, "β");
    Point along = point_lerp(fan.x, fan.own, 0.72);
    double across = bearing_between(fan.x, fan.own) + PI / 2;
    /* On a short line, the label r would run into those of the angles. */
    if (point_distance(fan.x, fan.own) > 1.5 * WEDGE_RADIUS)
        name_place(sheet, "r", THIRD_TERM_INK,
                   (Point){along.x - 9 * cos(across), along.y - 9 * sin(across)});
}
