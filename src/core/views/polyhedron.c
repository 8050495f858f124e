/* The paper's figure 1: the spherical polygon P beside the polyhedron Q that it makes with x and
 * −x. */
#include "construction/construction.h"

static void compose(Picture *picture) {
    Pane *surface =
        picture_add_pane(picture, picture->scene.family, word("The spherical polygon P"));
    surface->glass = false;
    surface->tinted = true;
    picture_add_pane(picture, picture->scene.family, word("The polyhedron Q"));
    if (note_polygon(picture)) note_probe(picture);
}

static void draw(Sheet *sheet) {
    if (sheet->pane->glass) bipyramid_draw(sheet, NULL, false);
}

extern const View CONSTRUCTION_VIEW;

const View POLYHEDRON_VIEW = {
    "polyhedron",
    .traits = TAKES_PROBE | NEEDS_PROBE | IS_SPATIAL,
    .meaning = "the polyhedron on the polygon, with tips at x and −x, from which NC comes.",
    .subject = "The polyhedron Q that gives Aitelhad’s spherical barycentric coordinates of a "
               "point x, with its tips at x and −x",
    .compose = compose,
    .draw = draw,
    .with_family = &CONSTRUCTION_VIEW};
