/* The construction of CF, which needs no projection: arcs and angles on the sphere itself. θᵢ is
 * the arc from x to vᵢ, αᵢ the angle at x between vᵢ and vᵢ₊₁, and γᵢ and δᵢ are the angles at vᵢ
 * between x and the two neighbours. Then ψᵢ = wᵢ / Σ wⱼ cos θⱼ, with
 *
 *     mean value:  wᵢ = (tan ½αᵢ₋₁ + tan ½αᵢ) / sin θᵢ
 *     Wachspress:  wᵢ = (cot γᵢ + cot δᵢ) / sin² θᵢ */
#include "construction.h"

enum { WEDGE_STEPS = 16 };

/* Draws a wedge, `radius` points long, for the lesser angle at `apex` between the arcs to two
 * points. Without a name it is faint. */
static void draw_angle(Sheet *sheet, Vec3 apex, Vec3 from, Vec3 to, double radius, const Word *name,
                       Colour ink) {
    Canvas *canvas = sheet->canvas;
    const Lens *lens = sheet->lens;
    Vec3 first = tangent_towards(apex, from);
    Vec3 last = tangent_towards(apex, to);
    Point corner = lens_project(lens, apex);
    if (!vec3_normalize(&first) || !vec3_normalize(&last) || lens_facing(lens, apex) < 0 ||
        !box_contains(lens->box, corner))
        return;
    double angle = atan2(vec3_dot(apex, vec3_cross(first, last)), vec3_dot(first, last));
    double reach =
        fmin(radius / lens->radius, 0.45 * fmin(arc_length(apex, from), arc_length(apex, to)));
    Point rim[WEDGE_STEPS + 1];
    for (int k = 0; k <= WEDGE_STEPS; k++) {
        double turn = angle * k / WEDGE_STEPS;
        Vec3 way =
            vec3_add_scaled(vec3_scale(first, cos(turn)), vec3_cross(apex, first), sin(turn));
        rim[k] = lens_project(lens, vec3_unit(vec3_add_scaled(apex, way, reach)));
        path_line(canvas, rim[k]);
        sheet_occupy(sheet, box_around(rim[k], 0, 0));
    }
    path_line(canvas, corner);
    path_close(canvas);
    canvas_fill(canvas, name ? faded(ink, 0.35F) : faded(FAINT, 0.18F), FILL_EVEN_ODD);
    pen_stroke(canvas, name ? ink : FAINT, 1, LINE_SOLID);
    Point middle = rim[WEDGE_STEPS / 2];
    if (name)
        sheet_label(sheet, (Label){*name, LABEL_STYLE(ink), middle, bearing_between(corner, middle),
                                   4, .optional = false});
}

static void draw(Sheet *sheet) {
    const Scene *scene = sheet->scene;
    const Shape *shape = scene->shape;
    size_t n = shape->count;
    size_t shown = shown_vertex(scene);
    for (size_t i = 0; i < n; i++) {
        bool near = i == shown || (i + 1) % n == shown || i == (shown + 1) % n;
        if (!near && n > MOST_SPOKES) continue;
        Vec3 v = shape_at(shape, i);
        const Word names[] = {symbol("α", i), symbol("γ", i), symbol("δ", i)};
        if (family_facts(scene->family)->angles == ANGLES_AT_X) {
            draw_angle(sheet, scene->probe, v, shape_at(shape, i + 1),
                       i == shown             ? 40
                       : (i + 1) % n == shown ? 33
                                              : 22,
                       i == shown || (i + 1) % n == shown ? &names[0] : NULL,
                       i == shown ? SECOND_TERM_INK : FIRST_TERM_INK);
        } else {
            draw_angle(sheet, v, scene->probe, shape_at(shape, i + n - 1), i == shown ? 33 : 20,
                       i == shown ? &names[1] : NULL, FIRST_TERM_INK);
            draw_angle(sheet, v, scene->probe, shape_at(shape, i + 1), i == shown ? 40 : 25,
                       i == shown ? &names[2] : NULL, SECOND_TERM_INK);
        }
        vertex_arc_draw(sheet, i, i == shown);
    }
}

/* The angle at a point of the sphere, from the arc towards `from` to the arc towards `to`. */
static double angle_at(Vec3 apex, Vec3 from, Vec3 to, double winding) {
    return atan2(winding * arc_side(apex, from, to),
                 vec3_dot(tangent_towards(apex, from), tangent_towards(apex, to)));
}

static WorkedFormula angles_formula(const Scene *scene) {
    const Shape *shape = scene->shape;
    double winding = shape_winding(shape);
    size_t i = shown_vertex(scene);
    size_t h = (i + shape->count - 1) % shape->count;
    Vec3 x = scene->probe;
    Vec3 v = shape_at(shape, i);
    double theta = arc_length(x, v);
    Word arc = word("%s°", rounded(theta / DEGREE, 3).text);
    if (family_facts(scene->family)->angles == ANGLES_AT_X) {
        double a = angle_at(x, shape_at(shape, h), v, winding) / 2;
        double b = angle_at(x, v, shape_at(shape, i + 1), winding) / 2;
        return (WorkedFormula){i,
                               {"(tan ", " + tan ", ") / sin ", ""},
                               {symbol("½α", h), symbol("½α", i), symbol("θ", i)},
                               {in_degrees(a), in_degrees(b), arc},
                               {FIRST_TERM_INK, SECOND_TERM_INK, ACCENT},
                               (tan(a) + tan(b)) / sin(theta)};
    }
    double a = angle_at(v, x, shape_at(shape, h), winding);
    double b = angle_at(v, shape_at(shape, i + 1), x, winding);
    return (WorkedFormula){i,
                           {"(cot ", " + cot ", ") / sin² ", ""},
                           {symbol("γ", i), symbol("δ", i), symbol("θ", i)},
                           {in_degrees(a), in_degrees(b), arc},
                           {FIRST_TERM_INK, SECOND_TERM_INK, ACCENT},
                           (1 / tan(a) + 1 / tan(b)) / pow(sin(theta), 2)};
}

static void explain_angles(Picture *picture, size_t i, const Reading *reading) {
    WorkedFormula worked = angles_formula(&picture->scene);
    AUTO_TEXT text = {0};
    for (int numbers = 0; numbers < 2; numbers++) {
        const Word *terms = numbers ? worked.numbers : worked.names;
        for (int k = 0; k < 3; k++)
            text_append(&text, "%s%s%s", k ? "" : " = ", worked.connectors[k], terms[k].text);
    }
    note_add(picture, NOTE_PLAIN, "%s%s = %s,", symbol("w", i).text, text.chars,
             rounded(worked.weight, 4).text);
    note_add(picture, NOTE_PLAIN, "and %s = %s / Σ wⱼ cos θⱼ = %s.", symbol("ψ", i).text,
             symbol("w", i).text, fixed(reading->psi[i], 4).text);
}

static void draw_inset(Canvas *canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    WorkedFormula worked = angles_formula(scene);
    inset_draw_with(canvas, picture, reading.location == SPHBARY_INSIDE ? &worked : NULL);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    size_t i = shown_vertex(scene);
    if (!construction_begin(picture, "arcs and angles")) return;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    if (reading.location == SPHBARY_INSIDE) explain_angles(picture, i, &reading);
    else
        note_add(picture, NOTE_PLAIN, "x is on the boundary, where all families agree: %s = %s.",
                 symbol("ψ", i).text, fixed(reading.psi[i], 4).text);
}

const View ANGLES_VARIANT = {.traits = CONSTRUCTION_TRAITS,
                             .compose = compose,
                             .draw = draw,
                             .fill_legend = vertex_arc_legend,
                             .draw_inset = draw_inset,
                             .inset_has_chart = inset_has_chart,
                             .inset_share = INSET_SHARE};
