/* Parses what `ogrinfo -so` says about a file's layers. It is read as text, since only GDAL 3.7
 * and later can say it in JSON. */
#pragma once

#include "io/report.h"

/* What we need to know of a layer's coordinate system. */
typedef struct {
    bool is_known;
    bool is_projected;
    bool is_in_degrees; /* plain longitude and latitude: not projected, rotated or in grads */
    bool has_west_axis;
    bool is_ographic; /* named so by the IAU; on most bodies its longitudes then count westwards */
    double radius;    /* of its ellipsoid's equator, in metres; 0 if it has none */
    char datum[64];   /* its name, which may be cut short */
} LayerSystem;

typedef struct {
    char *name;
    guint64 count; /* of features, or rows */
    bool has_geometry;
    bool may_have_arcs; /* its type of geometry allows circular arcs */
    LayerSystem system;
} GdalLayer;

/* A GArray of GdalLayer, without the empty ones. */
GArray *layer_summary_parse(const char *summary);

bool system_is_off_earth(const LayerSystem *system);
bool system_is_on_wgs84(const LayerSystem *system);
