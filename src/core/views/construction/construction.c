/* The view's entry, which picks the variant for the family, and small things that variants
 * share. */
#include "construction.h"

bool construction_begin(Picture *picture, const char *subject) {
    Family family = picture->scene.family;
    picture_add_pane(picture, family, word("%s: %s", family_name(family).text, subject));
    return note_polygon(picture) && note_probe(picture);
}

void frame_if_small(const Scene *scene, Camera *camera) {
    const Shape *shape = scene->shape;
    if (!is_small(shape)) return;
    Lens lens = lens_new(camera, (Box){0, 0, 2, 2});
    Point middle = lens_project(&lens, shape->centre);
    camera->zoom = fmin(MAX_ZOOM, 0.55 / shape->radius);
    camera->pan = (Point){(middle.x - lens.centre.x) / lens.radius,
                          (lens.centre.y - middle.y) / lens.radius - 0.25 * shape->radius};
}

void vertex_arc_draw(Sheet *sheet, size_t vertex, bool shown) {
    Vec3 x = sheet->scene->probe;
    Vec3 v = shape_at(sheet->scene->shape, vertex);
    Pen pen = pen_on(sheet->canvas, sheet->lens, SIDE_FRONT);
    pen_arc(&pen, x, v);
    pen_lift(&pen);
    pen_stroke(sheet->canvas, shown ? ACCENT : faded(ACCENT, 0.55F), shown ? 2.2 : 1.1, LINE_SOLID);
    sheet_occupy_arc(sheet, x, v);
    Vec3 middle = arc_point(x, v, 0.56);
    Point place = lens_project(sheet->lens, middle);
    if (lens_facing(sheet->lens, middle) > 0)
        sheet_label(sheet, (Label){symbol("θ", vertex),
                                   shown ? LABEL_STYLE(ACCENT) : SMALL_LABEL_STYLE(ACCENT), place,
                                   bearing_between(place, lens_project(sheet->lens, v)) + PI / 2, 4,
                                   .optional = !shown});
}

void vertex_arc_legend(Legend *legend, MAYBE_UNUSED const Picture *picture,
                       MAYBE_UNUSED const Pane *pane) {
    legend_add(legend, MARK_LINE, ACCENT, word("arc θ"));
}

static const View *variant(const Scene *scene) {
    static const View *const VARIANTS[] = {[SPHBARY_NC] = &BIPYRAMID_VARIANT,
                                           [SPHBARY_CC] = &TANGENT_PLANE_VARIANT,
                                           [SPHBARY_CF] = &ANGLES_VARIANT};
    if (scene->family.method == SPHBARY_NC && !family_on_polyhedron(scene->family))
        return &ORTHOGRAPHIC_VARIANT;
    return VARIANTS[scene->family.method];
}

const View CONSTRUCTION_VIEW = {"construction",
                                "Construction",
                                "How the method gets its numbers",
                                CONSTRUCTION_TRAITS,
                                .meaning = "how the method finds @ at the point x.",
                                .subject = "The construction of @ at a point x",
                                .variant = variant};
