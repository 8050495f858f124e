/* The polygons of a geographic file, and choosing one of them. */
#ifndef IO_CATALOGUE_H
#define IO_CATALOGUE_H

#include "ring.h"

typedef struct {
    char *name, *id; /* empty if it has none */
    char *aliases;   /* other names, each between line ends */
    const void *geometry;
    bool has_polygon, reversed;
    GArray *parts; /* its own, if the format has read them already; else null */
} Feature;

typedef struct {
    GArray *ring;
    int holes;
} Part;

/* GArrays of each. */
GArray *features_new(void);
GArray *parts_new(void);

/* Adds a feature of one ring, which it takes over. The name may be empty. */
void features_add_ring(GArray *features, const char *name, GArray *ring);

/* By name, id or number, in any letter case; "#3" is always the third. With no wish, the only
 * polygon. Null on failure, and the error then lists candidates. */
const Feature *features_choose(const GArray *features, const char *wish, GPtrArray *notices,
                               GError **error);

/* "Brazil", or the id, or "feature 3". */
char *feature_label(const GArray *features, guint index);

/* The ring of part `number`, from 1, or for 0 of the largest. It stays the parts' own. */
GArray *parts_choose(const GArray *parts, int number, GPtrArray *notices, GError **error);

/* Refuses a coordinate reference system that is not longitude and latitude in degrees. */
bool crs_check(const char *name, GError **error);

/* For comparing names: without case, accents and outer blanks. */
char *name_folded(const char *name);

#endif
