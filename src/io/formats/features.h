/* The polygons that a file holds, and choosing one of them. The words are GeoJSON's: a file has
 * features, such as countries; a feature has parts, such as islands; a part has an outer ring,
 * and perhaps holes. Only the outer ring of one part becomes our polygon. */
#pragma once

#include "ring.h"
#include "sky_frame.h"

typedef struct {
    char *name, *id;      /* each text is empty if it has none */
    char *aliases;        /* other names, a line each */
    char *title;          /* without a name: its most telling property */
    char *properties;     /* those that are text, a line of KEY=VALUE each */
    char *other_type;     /* of a geometry that is no polygon */
    const void *geometry; /* where it starts in the text, for read_parts */
    bool has_polygon;
    bool is_line;  /* which stands for a polygon if it ends where it starts */
    bool reversed; /* we wrote its ring backwards; see REVERSED_PROPERTY */
    bool latitude_first;
    SkyFrame frame;
    bool is_half;  /* a later feature joins it to another across 180° */
    GArray *parts; /* its own, if the format has read them already; else null */
} Feature;

typedef struct {
    GArray *ring;
    int holes;
    bool reaches_360; /* as in FlatRing */
} Part;

/* Empty GArrays of Feature and of Part, which free their items. */
GArray *features_new(void);
GArray *parts_new(void);

bool features_have_room(const GArray *features, GError **error);

/* Adds a blank feature, which may move when the next is added. Null past the limit. */
Feature *features_add(GArray *features, GError **error);

/* Fills one of a blank feature's texts with a copy. */
void feature_set(char **field, const char *text);

/* Adds a feature for two that are its halves, on either side of the antimeridian. It takes over
 * `parts`, which holds the parts of both. */
void features_add_whole(GArray *features, guint first, guint second, GArray *parts);

/* Adds a feature of one ring, which it takes over, and returns its part. The name may be empty.
 * Check features_have_room first. */
Part *features_add_ring(GArray *features, const char *name, GArray *ring);

/* The feature that the query names: by name, id, number or text property, in any letter case.
 * "#3" is always the third. With a null query, the only polygon. Null on failure, and the error
 * then lists candidates. */
const Feature *features_choose(const GArray *features, const char *query, GPtrArray *notices,
                               GError **error);

/* "Brazil", or the title, or the id, or "feature 3". */
char *feature_label(const GArray *features, guint index);

/* The ring of part `number`, from 1, or of the largest for 0. The parts still own it. Parts that
 * were cut at the map's edge are joined first, and each joined one is added at the end. */
GArray *parts_choose(GArray *parts, int number, GPtrArray *notices, GError **error);

/* Refuses the parts of a line of this type, such as "LineString", unless each is closed. */
bool parts_check_closed(const GArray *parts, const char *type, GError **error);

/* For comparing names: without case, accents and outer blanks. */
char *name_folded(const char *name);
