/* The polygons of a geographic file, and choosing one of them. */
#pragma once

#include "ring.h"

typedef struct {
    char *name, *id;  /* each text is empty if it has none */
    char *aliases;    /* other names, a line each */
    char *title;      /* without a name: its most telling property */
    char *properties; /* those that are text, a line of KEY=VALUE each */
    char *other_type; /* of a geometry that is no polygon */
    const void *geometry;
    bool has_polygon, reversed;
    bool latitude_first;
    bool is_half;  /* of a later feature, which joins it across the antimeridian */
    GArray *parts; /* its own, if the format has read them already; else null */
} Feature;

typedef struct {
    GArray *ring;
    int holes;
} Part;

/* GArrays of each. */
GArray *features_new(void);
GArray *parts_new(void);

bool features_have_room(const GArray *features, GError **error);

/* Adds a blank feature, which may move when the next is added. Null past the limit. */
Feature *features_add(GArray *features, GError **error);

/* Fills one of a blank feature's texts with a copy. */
void feature_set(char **field, const char *text);

/* Adds the feature of which those two are the halves. It takes over the parts of both. */
void features_add_whole(GArray *features, guint first, guint second, GArray *parts);

/* Adds a feature of one ring, which it takes over. The name may be empty. There must be room. */
Part *features_add_ring(GArray *features, const char *name, GArray *ring);

/* By name, id, number or text property, in any letter case; "#3" is always the third. With no wish,
 * the only polygon. Null on failure, and the error then lists candidates. */
const Feature *features_choose(const GArray *features, const char *query, GPtrArray *notices,
                               GError **error);

/* "Brazil", or the title, or the id, or "feature 3". */
char *feature_label(const GArray *features, guint index);

/* The ring of part `number`, from 1, or for 0 of the largest. It stays the parts' own.
 * Parts that were cut at the antimeridian are joined, and each whole is added as a further part. */
GArray *parts_choose(GArray *parts, int number, GPtrArray *notices, GError **error);

/* For comparing names: without case, accents and outer blanks. */
char *name_folded(const char *name);
