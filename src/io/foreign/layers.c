#include "layers.h"

#include <string.h>

enum { LISTED = 8 };

typedef struct {
    GString *json, *listing;
    guint64 features, listed_features;
    guint layers;
    bool lacks_crs;
} Collection;

/* GDAL writes each feature on a line of its own. */
static void add_features(Collection *all, const char *text) {
    for (const char *at = text; (at = strstr(at, "\n{ \"type\": \"Feature\""));) {
        size_t length = 1 + strcspn(at + 1, "\r\n");
        if (all->features++) g_string_append_c(all->json, ',');
        g_string_append_len(all->json, at, (gssize)(length - (at[length - 1] == ',')));
        at += length;
    }
}

static void list_layer(Collection *all, const GdalLayer *layer) {
    if (all->layers < LISTED)
        g_string_append_printf(all->listing, "%s%s from #%" G_GUINT64_FORMAT,
                               all->layers ? ", " : "", excerpt(layer->name).text,
                               all->listed_features + 1);
    if (all->layers++ == LISTED) g_string_append(all->listing, ", …");
    all->listed_features += layer->count;
}

/* Without RFC7946=YES, GDAL neither cuts nor turns rings. It rounds what looks like noise in the
 * last digits, so it is asked for more than a double has. */
static char *translate(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                       bool names_them, GError **error) {
    g_autofree char *line =
        g_strconcat("-lco COORDINATE_PRECISION=24 -dim XY -nlt GEOMETRY",
                    layers->has_crs ? " -t_srs EPSG:4326" : "",
                    count > 1 ? " -addfields -mapFieldType All=String" : "", NULL);
    g_auto(GStrv) options = g_strsplit(line, " ", -1);
    return gdal_translate(gdal, dataset, layers, names_them ? count : 0, "GeoJSON",
                          (const char *const *)options, error);
}

static bool alike(const GdalLayer *a, const GdalLayer *b) {
    return a->has_geometry == b->has_geometry && a->has_crs == b->has_crs;
}

/* Layers that are alike go through GDAL at once, since KML may have hundreds. */
static bool add_dataset(Collection *all, Gdal *gdal, const char *dataset, GError **error) {
    g_autoptr(GArray) layers = gdal_layers(gdal, dataset, error);
    for (guint first = 0, count; layers && first < layers->len; first += count) {
        const GdalLayer *run = &g_array_index(layers, GdalLayer, first);
        for (count = 1; first + count < layers->len && alike(run, run + count);) count++;
        if (!run->has_geometry) continue;
        bool names_them = count < layers->len || !run->has_crs || g_str_has_suffix(dataset, "gpkg");
        g_autofree char *text = translate(gdal, dataset, run, count, names_them, error);
        if (!text) return false;
        add_features(all, text);
        for (guint i = 0; i < count; i++) list_layer(all, run + i);
        all->lacks_crs |= !run->has_crs;
        if (all->json->len > LARGEST_CONVERSION)
            return refuse(error, "as text it is larger than the limit of %d MiB",
                          LARGEST_CONVERSION >> 20);
    }
    return layers != NULL;
}

char *layers_to_geojson(Gdal *gdal, const GPtrArray *datasets, bool expects_crs, GPtrArray *notices,
                        GError **error) {
    g_autoptr(GString) json = g_string_new("{\"type\": \"FeatureCollection\", \"features\": [");
    g_autoptr(GString) listing = g_string_new(NULL);
    Collection all = {json, listing, .features = 0};
    for (guint i = 0; i < datasets->len; i++)
        if (!add_dataset(&all, gdal, datasets->pdata[i], error)) return NULL;
    if (all.features == 0 || (all.lacks_crs && expects_crs)) {
        (void)refuse(error, "%s",
                     all.features ? "GDAL does not understand the coordinate system that it names"
                                  : "it holds no shapes of its own; links are not followed");
        return NULL;
    }
    if (all.lacks_crs)
        notice(
            notices,
            "no coordinate system is named%s, so the numbers are taken as longitude and latitude",
            strstr(datasets->pdata[0], ".shp") ? " in a .prj file" : "");
    if (all.layers > 1)
        notice(notices, "the features of %u layers are numbered in a row: %s", all.layers,
               listing->str);
    g_string_append(json, "\n]}\n");
    /* Names come in the file's own code page, if it does not say which that is. */
    return g_utf8_validate_len(json->str, json->len, NULL)
               ? g_string_free(g_steal_pointer(&json), FALSE)
               : g_utf8_make_valid(json->str, (gssize)json->len);
}
