/* Tables with no header that is understood. */
#ifndef IO_HEADLESS_H
#define IO_HEADLESS_H

#include "layout.h"

/* Settles the columns from the numbers, if they and the lines above them leave no doubt. */
bool headless_settle(Layout *layout, Records *records, GPtrArray *notices, GError **error);

#endif
