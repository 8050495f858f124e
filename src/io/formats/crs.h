/* The coordinate reference systems that a file may name. */
#pragma once

#include "io/report.h"

/* Whether it is known to be one of degrees on the Earth. */
bool crs_is_geographic(const char *name);

/* Accepts those, and the systems of degrees on other bodies, for which it sets `is_off_earth`.
 * Refuses any other, with the remedy as the last sentence. */
bool crs_check(const char *name, const char *remedy, bool *is_off_earth, GError **error);
