#include "weight.h"

#include "images.h"

#define FIRST_INK HEX(0xC2570C)
#define SECOND_INK HEX(0x7A3FB0)
#define THIRD_INK HEX(0x00795A)
#define WEDGE_RADIUS 34.0

static bool by_angles(const Scene *scene) {
    return family_facts(scene->family)->angles == ANGLES_AT_X;
}

bool fan_of(const Scene *scene, Fan *fan) {
    const Shape *shape = scene->shape;
    if (family_facts(scene->family)->angles == NO_ANGLES || scene->family.method == SPHBARY_CF ||
        !shape->polygon)
        return false;
    AUTO(reading_clear) Reading reading = reading_at(shape, scene->family, scene->probe);
    Plane plane = {scene->probe, tangents_at(scene->probe)};
    plane.axes.v = vec3_scale(plane.axes.v, shape_winding(shape));
    Point (*image)(Plane, Vec3) = family_projects(scene->family) ? gnomonic : orthographic;
    size_t i = shown_vertex(scene);
    *fan = (Fan){{0, 0},
                 image(plane, shape_at(shape, i + shape->count - 1)),
                 image(plane, shape_at(shape, i)),
                 image(plane, shape_at(shape, i + 1))};
    return reading.location == SPHBARY_INSIDE;
}

static double area_of(Point a, Point b, Point c) {
    return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

static double angle_at(Point x, Point from, Point to) {
    return remainder(bearing_between(x, to) - bearing_between(x, from), 2 * PI);
}

Weighing fan_weight(const Scene *scene, Fan fan) {
    bool angles = by_angles(scene);
    double a = (angles ? angle_at : area_of)(fan.x, fan.before, fan.own);
    double b = (angles ? angle_at : area_of)(fan.x, fan.own, fan.after);
    double c = angles ? point_distance(fan.x, fan.own) : area_of(fan.before, fan.own, fan.after);
    return (Weighing){a, b, c, angles ? (tan(a / 2) + tan(b / 2)) / c : c / (a * b)};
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

static void draw_areas(Sheet *sheet, Fan fan) {
    Canvas *canvas = sheet->canvas;
    for (int k = 0; k < 2; k++) {
        Point other = k ? fan.after : fan.before;
        add_triangle(canvas, fan.x, fan.own, other);
        canvas_fill(canvas, faded(k ? SECOND_INK : FIRST_INK, 0.22F), FILL_EVEN_ODD);
        pen_stroke(canvas, k ? SECOND_INK : FIRST_INK, 1, LINE_SOLID);
    }
    add_triangle(canvas, fan.before, fan.own, fan.after);
    pen_stroke(canvas, THIRD_INK, 2.6, LINE_DASHED);
    for (int k = 0; k < 2; k++)
        name_place(sheet, k ? "B" : "A", k ? SECOND_INK : FIRST_INK,
                   point_lerp(point_lerp(fan.x, k ? fan.after : fan.before, 0.35), fan.own, 0.1));
    name_place(sheet, "C", THIRD_INK,
               point_lerp(point_lerp(fan.before, fan.after, 0.68), fan.own, 0.45));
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
    pen_stroke(sheet->canvas, THIRD_INK, 2.6, LINE_SOLID);
    draw_wedge(sheet, fan.x, fan.before, fan.own, FIRST_INK, "α");
    draw_wedge(sheet, fan.x, fan.own, fan.after, SECOND_INK, "β");
    Point along = point_lerp(fan.x, fan.own, 0.82);
    double across = bearing_between(fan.x, fan.own) + PI / 2;
    name_place(sheet, "r", THIRD_INK,
               (Point){along.x - 9 * cos(across), along.y - 9 * sin(across)});
}

/* Plain and coloured pieces by turns: the three inks take the odd ones. */
static void draw_line(Canvas *canvas, const Word pieces[7], const Colour inks[3], Point middle,
                      double size) {
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    for (int k = 0; k < 7; k++) middle.x -= text_size(canvas, style, pieces[k].text).x / 2;
    for (int k = 0; k < 7; k++) {
        style.colour = k % 2 ? inks[k / 2] : INK;
        text_draw(canvas, style, pieces[k].text, middle, 0);
        middle.x += text_size(canvas, style, pieces[k].text).x;
    }
}

double weight_formula(Canvas *canvas, const Scene *scene, Point top, double size, bool draws) {
    double leading = 1.45 * text_sized(canvas, (TextStyle){.size = size}).size;
    Fan fan;
    if (!draws || !fan_of(scene, &fan)) return 3 * leading;
    bool angles = by_angles(scene);
    Weighing parts = fan_weight(scene, fan);
    Word name = symbol("w", shown_vertex(scene));
    const Word of_angles[2][7] = {
        {word("%s = (tan ", name.text), {"½α"}, {" + tan "}, {"½β"}, {") / "}, {"r"}, {""}},
        {{"= (tan "},
         word("%s°", fixed(parts.a / 2 / DEGREE, 0).text),
         {" + tan "},
         word("%s°", fixed(parts.b / 2 / DEGREE, 0).text),
         {") / "},
         rounded(parts.c, 2),
         {""}}};
    const Word of_areas[2][7] = {
        {word("%s = ", name.text), {"C"}, {" / ("}, {"A"}, {" · "}, {"B"}, {")"}},
        {{"= "},
         rounded(parts.c, 2),
         {" / ("},
         rounded(parts.a, 2),
         {" · "},
         rounded(parts.b, 2),
         {")"}}};
    const Colour inks[] = {THIRD_INK, FIRST_INK, SECOND_INK, THIRD_INK};
    for (int line = 0; line < 2; line++)
        draw_line(canvas, angles ? of_angles[line] : of_areas[line], inks + angles,
                  (Point){top.x, top.y + (line + 0.5) * leading}, size);
    text_draw(canvas, (TextStyle){FACE_SERIF, size, INK, .halo = false},
              word("≈ %s", rounded(parts.weight, 3).text).text,
              (Point){top.x, top.y + 2.5 * leading}, 0.5);
    return 3 * leading;
}
