/* What the lines above a table's numbers say about them, besides its header. */
#pragma once

#include "layout.h"

/* Honours rows of units from line `start` on, and moves the first line past them. */
bool remarks_take_units(Layout *layout, Records *records, size_t start, GError **error);

/* Refuses a unit or a coordinate system that a title or comment declares, and that is not the one
 * in use. What is only mentioned gets a notice. `named` says that the user named the columns. */
bool remarks_check(const Layout *layout, Records *records, bool named, GPtrArray *notices,
                   GError **error);
