/* The coordinate reference systems that a file may name. */
#pragma once

#include "io/report.h"

/* Refuses a system that is not one of degrees. The remedy ends the sentence "Convert it to
 * longitude and latitude, as with". */
bool crs_check(const char *name, const char *remedy, GError **error);
