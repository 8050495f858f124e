/* Tables with no header that is understood. */
#pragma once

#include "layout.h"

/* Settles the columns from the numbers, if they and the lines above them leave no doubt. */
bool headless_settle(Layout *layout, Records *records, GPtrArray *notices, GError **error);
