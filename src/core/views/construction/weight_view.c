/* A weight by itself, on the sphere, with none of a method's apparatus: for a first lesson. */
#include "core/views/remarks.h"
#include "weight.h"

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    size_t i = shown_vertex(scene);
    picture_add_pane(picture, scene->family,
                     word("The %s weight of %s", family_facts(scene->family)->weights_name,
                          symbol("v", i).text));
    Fan fan;
    if (!note_polygon(picture) || !note_probe(picture)) return;
    if (!fan_of(scene, &fan))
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
    Fan fan;
    if (!fan_of(sheet->scene, &fan) || lens_facing(lens, sheet->scene->probe) < 0) return;
    weight_draw(sheet, (Fan){lens_project(lens, sheet->scene->probe),
                             lens_project(lens, shape_at(shape, i + shape->count - 1)),
                             lens_project(lens, shape_at(shape, i)),
                             lens_project(lens, shape_at(shape, i + 1))});
}

static void draw_formula(Canvas *canvas, const Picture *picture) {
    double size = fmin(19, floor(picture->inset.width / 13));
    Point top = box_centre(picture->inset);
    top.y -= weight_formula(canvas, &picture->scene, top, size, false) / 2;
    if (size >= 6) weight_formula(canvas, &picture->scene, top, size, true);
}

const View WEIGHT_VIEW = {"weight",
                          .traits = CONSTRUCTION_TRAITS | SINCE_VERSION_2,
                          .compose = compose,
                          .draw = draw,
                          .draw_inset = draw_formula,
                          .inset_share = 0.36};
