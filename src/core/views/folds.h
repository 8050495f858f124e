/* Where a deformation turns its pattern over. */
#pragma once

#include "core/draw/sheet.h"
#include "core/trace/contour.h"

/* The fold in the scene's cage, which must be valid; it has no rings if there is none. */
Contour fold_find(const Scene *scene, Family family);

/* Draws it where the deformation takes it. */
void fold_draw(Sheet *sheet, const Contour *fold);
