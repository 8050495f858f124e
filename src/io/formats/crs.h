/* The coordinate reference systems that a file may name. */
#ifndef FORMATS_CRS_H
#define FORMATS_CRS_H

#include "io/report.h"

/* Refuses a system that is not one of degrees. The remedy ends the sentence "Convert it to
 * longitude and latitude, as with". */
bool crs_check(const char *name, const char *remedy, GError **error);

#endif
