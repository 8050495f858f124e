/* The coordinate reference systems that a file may name. */
#pragma once

#include "io/report.h"

/* Whether it is known to be one of degrees. */
bool crs_is_geographic(const char *name);

/* Refuses any other. The remedy ends the sentence "Convert it to longitude and latitude, as
 * with". */
bool crs_check(const char *name, const char *remedy, GError **error);
