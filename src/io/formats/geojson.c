#include "geojson.h"

#include "crs.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *text;
    NodeVisitor *visit;
    void *context;
    bool had_items, is_off_earth;
} Document;

bool geojson_has_type(const Node *object, const char *type) {
    return g_ascii_strcasecmp(node_text(object, "type"), type) == 0;
}

const Node *geojson_geometry(const Node *feature) {
    const Node *geometry = node_member(feature, "geometry");
    return geometry ? geometry : feature;
}

bool geojson_check_position(const NumberList *list, GError **error) {
    return (!isnan(list->leading[0]) && !isnan(list->leading[1])) ||
           refuse(error,
                  "a position must be two numbers, [longitude, latitude], and not NaN or text");
}

/* Whatever order the system has, GeoJSON puts the longitude first. */
static bool check_crs(Document *document, const Node *crs, GError **error) {
    if (!crs || crs->kind == NODE_NULL) return true;
    if (node_member(crs, "coordinate_order") ||
        node_member(node_member(crs, "properties"), "coordinate_order"))
        return refuse(error, "\"coordinate_order\" is not supported. Put each longitude before its "
                             "latitude, and remove it");
    const Node *properties = node_member(crs, "properties");
    const Node *code = node_member(properties, "code");
    g_autofree char *coded = code ? g_strconcat("EPSG:", code->text, NULL) : NULL;
    const char *name = node_text(properties, node_member(properties, "href") ? "href" : "name");
    return crs_check(
        crs->kind != NODE_OBJECT ? crs->text
        : coded                  ? coded
                                 : name,
        "Convert the file to a GeoPackage, as with ogr2ogr new.gpkg old.geojson, and open that",
        &document->is_off_earth, error);
}

static bool check_object(Document *document, const Node *object, GError **error) {
    static const char *const USED[] = {"type", "geometry",   "coordinates", "properties",
                                       "id",   "geometries", "features",    "crs"};
    guint seen = 0;
    FOR_CHILDREN (member, object) {
        guint k = 0;
        while (k < G_N_ELEMENTS(USED) && strcmp(member->key, USED[k]) != 0) k++;
        if (k < G_N_ELEMENTS(USED) && seen & 1U << k)
            return refuse_at(document->text, member->at, error, "\"%s\" is given a second time",
                             member->key);
        seen |= 1U << k;
    }
    if (node_member(object, "rings") ||
        (node_member(object, "spatialReference") && !node_member(object, "type")))
        return refuse(error, "this is Esri JSON. Convert it to GeoJSON, as with ogr2ogr -t_srs "
                             "EPSG:4326 new.geojson old.json");
    const Node *members = node_member(object, "geometries");
    FOR_CHILDREN (member, members)
        if (!check_object(document, member, error)) return false;
    const Node *geometry = node_member(object, "geometry");
    return check_crs(document, node_member(object, "crs"), error) &&
           (!geometry || check_object(document, geometry, error));
}

static bool visit_item(void *context, const Node *item, const char *end, GError **error) {
    Document *document = context;
    document->had_items = true;
    if (geojson_has_type(item, "FeatureCollection"))
        return refuse_at(document->text, item->at, error,
                         "a FeatureCollection cannot stand in a list");
    return check_object(document, item, error) &&
           document->visit(document->context, item, end, error);
}

static bool visit_root(void *context, const Node *root, const char *end, GError **error) {
    Document *document = context;
    if (root->kind < NODE_OBJECT)
        return refuse_at(document->text, root->at - 1, error,
                         "not valid JSON: something follows its end");
    if (!check_object(document, root, error)) return false;
    if (document->had_items || node_member(root, "features")) return true;
    if (root->kind == NODE_OBJECT && !*node_text(root, "type"))
        return refuse(error, "this JSON is neither GeoJSON nor a scene: it has no \"type\"");
    if (geojson_has_type(root, "Topology"))
        return refuse(error, "this is TopoJSON; convert it to GeoJSON first");
    return document->visit(document->context, root, end, error);
}

bool geojson_visit(const char *text, NodeVisitor *visit, void *context, bool *is_off_earth,
                   GError **error) {
    const char *end = text + strlen(text);
    for (const char *at = text; (at += strspn(at, JSON_BLANKS)) < end;) {
        Document document = {text, visit, context, false, false};
        at = json_visit(text, at, end,
                        &(JsonVisitor){"features", visit_item, visit_root, &document}, error);
        if (!at) return false;
        *is_off_earth |= document.is_off_earth;
    }
    return true;
}
