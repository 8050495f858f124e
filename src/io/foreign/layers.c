#include "layers.h"

#include "core/base/decimal.h"
#include "io/formats/ring.h"
#include "io/json_stream.h"

#include <math.h>
#include <string.h>

enum { LISTED = 8 }; /* layers that a notice names */

#define WGS84 "EPSG:4326"
#define WGS84_RADIUS 6378137.0
#define WGS84_PLANE "+proj=eqc +datum=WGS84"
#define ANY_PLANE "+proj=eqc +R=1"

/* The features of all layers, as they are gathered into one FeatureCollection. */
typedef struct {
    GString *json, *listing;
    Conversion *conversion;
    guint64 features, listed_features;
    guint layers;
    bool lacks_crs, told_of_datum, told_of_arcs, told_of_west, told_of_ographic;
} MergedLayers;

static bool add_feature(void *context, const Node *feature, const char *end, GError **error) {
    MergedLayers *all = context;
    if (feature->kind != NODE_OBJECT) return refuse(error, "a feature is not an object");
    g_string_append(all->json, all->features++ ? ",\n" : "\n");
    g_string_append_len(all->json, feature->at, end - feature->at);
    return true;
}

static bool check_collection(G_GNUC_UNUSED void *context, const Node *root,
                             G_GNUC_UNUSED const char *end, GError **error) {
    return node_member(root, "features") || refuse(error, "it has no \"features\"");
}

static bool add_features(MergedLayers *all, const char *text, GError **error) {
    JsonVisitor visitor = {"features", add_feature, check_collection, all};
    if (!json_visit(text, text, text + strlen(text), &visitor, error))
        return prefix_error(error, "the GeoJSON that GDAL made of it cannot be read: ");
    return all->json->len <= LARGEST_CONVERSION ||
           refuse(error, "as text it is larger than the limit of %d MiB", LARGEST_CONVERSION >> 20);
}

/* A target for GDAL that gives degrees and leaves rings whole.
 *
 * From a projection to a geographic system, GDAL cuts rings at the antimeridian and at a pole.
 * That adds vertices, and so changes every coordinate ψ. From one projection to another it moves
 * each vertex and does no more. So we ask for the plate carrée of a sphere, x = Rλ and y = Rφ, in
 * a unit that is the length of one degree: x and y are then longitude and latitude. On the Earth,
 * the null grid declares them to be those of WGS 84, so that another datum is shifted.
 *
 * PROJ tells bodies apart by their radii, so R is the body's own. */
static char *plate_carree(const LayerSystem *system) {
    bool is_off_earth = system_is_off_earth(system);
    double radius = is_off_earth ? system->radius : WGS84_RADIUS;
    return g_strdup_printf("+proj=eqc +R=%s +to_meter=%s%s", decimal(radius).text,
                           decimal(radius * G_PI / 180).text,
                           is_off_earth ? "" : " +nadgrids=@null");
}

static bool is_degrees_off_earth(const LayerSystem *system) {
    return system_is_off_earth(system) && system->is_in_degrees;
}

/* In a layer that has a target, PROJ itself turns a westward axis to the east. */
static bool needs_negating(const LayerSystem *system) {
    return is_degrees_off_earth(system) && system->has_west_axis;
}

/* The system that GDAL is to convert a layer to, to free; or null if its numbers are to stay.
 *
 * Between two datums there are often several published shifts, a few metres apart, and PROJ may
 * choose another for the plate carrée than for EPSG:4326. The user's other data will have come by
 * the second way. So that is preferred, although a projected ring may then be cut. */
static char *target_of(const LayerSystem *system) {
    if (!system->is_known) return NULL;
    if (system_is_off_earth(system)) return system->is_in_degrees ? NULL : plate_carree(system);
    return system->is_projected && system_is_on_wgs84(system) ? plate_carree(system)
                                                              : g_strdup(WGS84);
}

static bool is_off_antimeridian(G_GNUC_UNUSED void *context, const NumberList *list,
                                G_GNUC_UNUSED GError **error) {
    return list->lists > 0 || list->count == 0 || fabs(list->leading[0]) < 180 - 100 * SEAM_DEGREES;
}

static bool keeps_off_antimeridian(G_GNUC_UNUSED void *context, const Node *feature,
                                   const char *end, GError **error) {
    const Node *geometry = node_member(feature, "geometry");
    for (const Node *node = geometry; geometry && node < geometry + geometry->size; node++)
        if (node->kind == NODE_LIST && strcmp(node->key, "coordinates") == 0 &&
            !json_visit_lists(node->at, end, is_off_antimeridian, NULL, error))
            return false;
    return true;
}

/* Every cut leaves vertices on the antimeridian, also the one that runs to a pole. */
static bool may_be_cut(const char *text) {
    JsonVisitor visitor = {"features", keeps_off_antimeridian, check_collection, NULL};
    return !json_visit(text, text, text + strlen(text), &visitor, NULL);
}

/* GDAL's writer rounds what looks like noise in the last digits, so it is asked for more than a
 * double has. */
#define FULL_PRECISION "COORDINATE_PRECISION=24"

/* Without RFC7946=YES, GDAL's writer neither cuts nor turns rings. */
static char *translate(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                       bool names_them, const char *target, GError **error) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "-lco", FULL_PRECISION, "-dim", "XY", "-nlt", "GEOMETRY",
                            NULL);
    if (target) g_strv_builder_add_many(builder, "-t_srs", target, NULL);
    /* Naming a plane at both ends keeps GDAL from reordering the axes or wrapping the numbers. */
    if (needs_negating(&layers->system))
        g_strv_builder_add_many(builder, "-s_srs", ANY_PLANE, "-t_srs", ANY_PLANE, "-ct",
                                "+proj=axisswap +order=-1,2", NULL);
    if (count > 1)
        g_strv_builder_add_many(builder, "-addfields", "-mapFieldType", "All=String", NULL);
    g_auto(GStrv) options = g_strv_builder_end(builder);
    return gdal_translate(gdal, dataset, layers, names_them ? count : 0, "GeoJSON",
                          (const char *const *)options, error);
}

/* Shifts a projected layer's datum as for EPSG:4326, without cutting its rings.
 *
 * PROJ chooses that shift for a projection on WGS 84 itself, but not for our sphere. What y means
 * in a plate carrée of the ellipsoid depends on PROJ's version, so a second run lets the same PROJ
 * turn it into degrees. */
static char *translate_through_plane(Gdal *gdal, const char *dataset, const GdalLayer *layers,
                                     guint count, bool names_them, GError **error) {
    g_autofree char *shifted =
        translate(gdal, dataset, layers, count, names_them, WGS84_PLANE, error);
    if (!shifted || !gdal_add_input(gdal, "shifted.geojson", shifted, strlen(shifted), error))
        return NULL;
    g_autofree char *target = plate_carree(&layers->system);
    const char *const options[] = {"-lco",   FULL_PRECISION, "-oo",    "DATE_AS_STRING=YES",
                                   "-s_srs", WGS84_PLANE,    "-t_srs", target,
                                   NULL};
    return gdal_translate(gdal, "input.shifted.geojson", NULL, 0, "GeoJSON", options, error);
}

static char *translate_uncut(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                             bool names_them, GError **error) {
    g_autofree char *target = target_of(&layers->system);
    if (layers->system.is_projected && g_strcmp0(target, WGS84) == 0) {
        /* It may be the cutting that fails, so only the second try reports an error. */
        g_autofree char *text = translate(gdal, dataset, layers, count, names_them, target, NULL);
        if (text && !may_be_cut(text)) return g_steal_pointer(&text);
        return translate_through_plane(gdal, dataset, layers, count, names_them, error);
    }
    return translate(gdal, dataset, layers, count, names_them, target, error);
}

static void list_layer(MergedLayers *all, const GdalLayer *layer) {
    if (all->layers < LISTED)
        g_string_append_printf(all->listing, "%s%s from #%" G_GUINT64_FORMAT,
                               all->layers ? ", " : "", excerpt(layer->name).text,
                               all->listed_features + 1);
    if (all->layers++ == LISTED) g_string_append(all->listing, ", …");
    all->listed_features += layer->count;
}

static void note_system(MergedLayers *all, const LayerSystem *system) {
    bool is_off_earth = system_is_off_earth(system);
    all->lacks_crs |= !system->is_known;
    all->conversion->is_off_earth |= is_off_earth;
    if (!system->is_known || is_off_earth || system_is_on_wgs84(system) || all->told_of_datum)
        return;
    all->told_of_datum = true;
    notice(all->conversion->notices,
           "GDAL converted it from the datum \"%s\" to WGS 84; tables, GeoJSON and WKT are not "
           "converted, so give those in WGS 84",
           excerpt(system->datum).text);
}

static void note_direction(MergedLayers *all, const LayerSystem *system) {
    if (needs_negating(system)) {
        if (!all->told_of_west)
            notice(all->conversion->notices,
                   "its longitudes count westwards, so each x was negated to give an east "
                   "longitude; in a table that goes with it, head west longitudes \"lon (W)\"");
        all->told_of_west = true;
    } else if (is_degrees_off_earth(system) && system->is_ographic && !all->told_of_ographic) {
        all->told_of_ographic = true;
        notice(all->conversion->notices,
               "warning: its system is planetographic but names no westward axis, so its "
               "longitudes are taken as east; if they count westwards, it is mirrored");
    }
}

static void note_arcs(MergedLayers *all, Gdal *gdal, const char *dataset, const GdalLayer *layer) {
    if (all->told_of_arcs || !gdal_finds_arcs(gdal, dataset, layer)) return;
    all->told_of_arcs = true;
    notice(all->conversion->notices,
           "warning: the layer \"%s\" has circular arcs, which GDAL replaced with short edges; "
           "their vertices are not the file's",
           excerpt(layer->name).text);
}

static bool alike(const GdalLayer *a, const GdalLayer *b) {
    g_autofree char *target_a = target_of(&a->system);
    g_autofree char *target_b = target_of(&b->system);
    return a->has_geometry == b->has_geometry && a->system.is_projected == b->system.is_projected &&
           needs_negating(&a->system) == needs_negating(&b->system) &&
           g_strcmp0(target_a, target_b) == 0;
}

/* Layers that are alike go through GDAL at once, since KML may have hundreds. */
static bool add_dataset(MergedLayers *all, Gdal *gdal, const char *dataset, GError **error) {
    g_autoptr(GArray) layers = gdal_layers(gdal, dataset, error);
    for (guint first = 0, count; layers && first < layers->len; first += count) {
        const GdalLayer *run = &g_array_index(layers, GdalLayer, first);
        for (count = 1; first + count < layers->len && alike(run, run + count);) count++;
        if (!run->has_geometry) continue;
        bool names_them =
            count < layers->len || !run->system.is_known || g_str_has_suffix(dataset, "gpkg");
        g_autofree char *text = translate_uncut(gdal, dataset, run, count, names_them, error);
        if (!text || !add_features(all, text, error)) return false;
        for (const GdalLayer *layer = run; layer < run + count; layer++) {
            list_layer(all, layer);
            note_system(all, &layer->system);
            note_direction(all, &layer->system);
            note_arcs(all, gdal, dataset, layer);
        }
    }
    return layers != NULL;
}

char *layers_to_geojson(Gdal *gdal, const GPtrArray *datasets, bool expects_crs,
                        Conversion *conversion, GError **error) {
    g_autoptr(GString) json = g_string_new("{\"type\": \"FeatureCollection\", \"features\": [");
    g_autoptr(GString) listing = g_string_new(NULL);
    MergedLayers all = {json, listing, conversion, .features = 0};
    for (guint i = 0; i < datasets->len; i++)
        if (!add_dataset(&all, gdal, datasets->pdata[i], error)) return NULL;
    if (all.features == 0)
        return refuse_null(error, "it holds no shapes of its own; links are not followed");
    if (all.lacks_crs && expects_crs)
        return refuse_null(error, "GDAL does not understand the coordinate system that it names");
    if (all.lacks_crs)
        notice(
            conversion->notices,
            "no coordinate system is named%s, so the numbers are taken as longitude and latitude",
            strstr(datasets->pdata[0], ".shp") ? " in a .prj file" : "");
    if (all.layers > 1)
        notice(conversion->notices, "the features of %u layers are numbered in a row: %s",
               all.layers, listing->str);
    g_string_append(json, "\n]}\n");
    /* Names come in the file's own code page, if it does not say which that is. */
    return g_utf8_validate_len(json->str, json->len, NULL)
               ? g_string_free(g_steal_pointer(&json), FALSE)
               : g_utf8_make_valid(json->str, (gssize)json->len);
}
