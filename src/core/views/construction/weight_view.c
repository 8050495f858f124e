/* The view "weight", for a first lesson: one vertex's angles or triangles, drawn straight onto the
 * sphere, with no polyhedron or tangent plane. Its inset works out the weight and its share of the
 * sum. */
#include "construction.h"

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    size_t i = shown_vertex(scene);
    picture_add_pane(picture, scene->family,
                     word("The %s weight of %s", family_facts(scene->family)->weights_name,
                          symbol("v", i).text));
    if (!note_polygon(picture) || !note_probe(picture)) return;
    if (!has_planar_formula(scene))
        note_add(picture, NOTE_WARNING,
                 "This view needs NC or CC with mean value or Wachspress weights, and x inside.");
    else if (!is_small(scene->shape))
        note_add(picture, NOTE_PLAIN,
                 "The numbers are those of the polygon’s flat image around x.");
}

static void draw(Sheet *sheet) {
    const Shape *shape = sheet->scene->shape;
    const Lens *lens = sheet->lens;
    size_t i = shown_vertex(sheet->scene);
    if (!has_planar_formula(sheet->scene) || lens_facing(lens, sheet->scene->probe) < 0) return;
    weight_draw(sheet, (Fan){lens_project(lens, sheet->scene->probe),
                             lens_project(lens, shape_at(shape, i + shape->count - 1)),
                             lens_project(lens, shape_at(shape, i)),
                             lens_project(lens, shape_at(shape, i + 1))});
}

static void draw_formula(Canvas *canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    Box strip = picture->formula;
    bool beneath = strip.height > 0;
    double width = beneath ? 0.54 * strip.width : picture->inset.width;
    double size =
        beneath ? fmin(STRIP_FONT_SIZE, floor(strip.width / 30)) : fmin(19, floor(width / 14));
    if (size < 6 || !has_planar_formula(scene)) return;
    WorkedFormula worked = planar_formula(scene, shown_vertex(scene), DEGREE);
    double sum = 0;
    for (size_t i = 0; i < scene->shape->count; i++) sum += planar_formula(scene, i, DEGREE).weight;
    double height = worked_formula_height(canvas, size);
    Point middle = box_centre(picture->inset);
    Point top = {middle.x, middle.y - 1.2 * height};
    Point first = {middle.x, middle.y + 0.2 * height}; /* of the lines about the sum */
    if (beneath) {
        top = (Point){strip.x + width / 2, strip.y};
        first = (Point){strip.x + (width + strip.width) / 2, strip.y + height / 6};
    }
    worked_formula_draw(canvas, &worked, top, size, width);
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    const Word lines[] = {
        word("sum of all weights ≈ %s", rounded(sum, 3).text),
        word("%s / sum ≈ %s", symbol("w", worked.vertex).text, fixed(worked.weight / sum, 3).text),
        {"(1° of arc counts as length 1)"}};
    for (int k = 0; k < 3; k++) {
        if (k == 2) style.colour = MUTED;
        text_draw(canvas, style, lines[k].text, (Point){first.x, first.y + k / 3.0 * height}, 0.5);
    }
}

static bool has_no_chart(MAYBE_UNUSED const Scene *scene) { return false; }

const View WEIGHT_VIEW = {"weight",
                          .traits = CONSTRUCTION_TRAITS | SINCE_VERSION_2,
                          .meaning = "the weight from which @ is made.",
                          .subject = "The weight that gives @",
                          .compose = compose,
                          .draw = draw,
                          .draw_inset = draw_formula,
                          .inset_has_chart = has_no_chart,
                          .inset_share = 0.36};
