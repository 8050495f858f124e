/* The table of views, in the order in which they are offered. Each is defined in a file of its
 * own. */
#include "core/scene/view.h"

extern const View CONTOURS_VIEW, CONSTRUCTION_VIEW, INTERPOLATION_VIEW, DEFORMATION_VIEW,
    GRADIENT_VIEW, SECTION_VIEW, POLYHEDRON_VIEW, WEIGHT_VIEW, ERROR_VIEW, SWEEP_VIEW, PLOT_VIEW;

const View *const VIEWS[] = {&CONTOURS_VIEW,    &CONSTRUCTION_VIEW, &INTERPOLATION_VIEW,
                             &DEFORMATION_VIEW, &GRADIENT_VIEW,     &SECTION_VIEW,
                             &ERROR_VIEW,       &SWEEP_VIEW,        &POLYHEDRON_VIEW,
                             &WEIGHT_VIEW,      &PLOT_VIEW,         NULL};
