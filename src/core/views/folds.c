#include "folds.h"

#include "core/trace/cage.h"

#include <string.h>

/* A smaller reversal is rounding, on an outline that is squeezed to a line. */
#define LEAST_REVERSAL 1e-6

Contour fold_find(const Scene *scene, Family family) {
    Contour fold = {NULL, NULL};
    if (!scene_is_deformed(scene)) return fold;
    AUTO(sampler_clear) Sampler sampler = sampler_deforming(scene->cage, family, scene->shape);
    if (sampler_has_poles(&sampler)) return fold;
    Survey survey = survey_of(&sampler);
    if (!(survey.high.value > LEAST_REVERSAL)) return fold;
    Detail detail = {scene->cage->centre, scene->cage->radius, scene->cage->radius * 1e-3,
                     .exact = false};
    RefinedMesh refined =
        refined_mesh_new(&sampler, survey_seeded(&survey, detail), (double[]){LEAST_REVERSAL}, 1);
    fold = contour_trace(&refined, LEAST_REVERSAL);
    refined_mesh_clear(&refined);
    return fold;
}

static Curve *moved(const Sheet *sheet, const Curve *curves) {
    Curve *result = NULL;
    for (size_t k = 0; k < arrlenu(curves); k++) {
        size_t count = arrlenu(curves[k]);
        AUTO_FREE Vec3 *points = memcpy(NEW(Vec3, count), curves[k], count * sizeof(Vec3));
        cage_move(sheet->scene->cage, sheet->scene->shape, sheet->pane->family, points, count);
        Curve *curve = curves_add(&result);
        for (size_t i = 0; i < count; i++)
            if (isfinite(points[i].x)) arrput(*curve, points[i]);
    }
    return result;
}

void fold_draw(Sheet *sheet, const Contour *fold) {
    AUTO(curves_clear) Curve *rings = moved(sheet, fold->rings);
    AUTO(curves_clear) Curve *creases = moved(sheet, fold->lines);
    pen_rings(sheet->canvas, sheet->lens, rings);
    canvas_fill(sheet->canvas, faded(FAULT, 0.4F), FILL_WINDING);
    if (sheet->scene->theme == THEME_PRINT && rings) pen_hatch(sheet->canvas, sheet->lens->box);
    path_drop(sheet->canvas);
    pen_lines(sheet->canvas, sheet->lens, creases, false);
    pen_stroke(sheet->canvas, FAULT, 1.8, LINE_SOLID);
}
