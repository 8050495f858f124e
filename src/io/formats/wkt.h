/* Reading POLYGON and MULTIPOLYGON in well-known text. They may stand anywhere in the text, such as
 * in a column of a CSV file or the output of psql, and each is one feature. */
#ifndef IO_WKT_H
#define IO_WKT_H

#include "catalogue.h"

/* Adds none if the text holds no such polygon. The features point into the text. */
bool wkt_features(const char *text, GArray *features, GError **error);
bool wkt_parts(const char *text, const Feature *feature, GArray *parts, GError **error);

#endif
