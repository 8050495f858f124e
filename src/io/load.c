#include "load.h"

#include "files.h"
#include "io/formats/geojson.h"
#include "io/formats/wkt.h"
#include "io/table/table.h"
#include "scene/edit.h"
#include "scene_file.h"

#include <string.h>

typedef struct {
    const LoadOptions *options;
    Scene *scene;
    LoadReport *report;
    char name[NAME_SIZE];
} Load;

LoadReport load_report_new(void) {
    return (LoadReport){notices_new(), notices_new(), HEADER_NOT_A_TABLE, .is_scene = false};
}

void load_report_clear(LoadReport *report) {
    g_clear_pointer(&report->notices, g_ptr_array_unref);
    g_clear_pointer(&report->choices, g_ptr_array_unref);
}

static bool take_ring(Load *load, GArray *ring, GError **error) {
    Shape *shape = ring ? ring_to_shape(ring, load->report->notices, error) : NULL;
    if (!shape) return false;
    if (shape->polygon || shape->status == SPHBARY_EDGES_CROSS) {
        scene_set_shape(load->scene, shape, load->name);
        return true;
    }
    char reason[256];
    shape_explain(shape, reason, sizeof reason);
    shape_release(shape);
    return refuse(error, "%s", reason);
}

static const Feature *choose_feature(Load *load, const GArray *features, GError **error) {
    const Feature *feature =
        features_choose(features, load->options->feature, load->report->notices, error);
    for (guint i = 0; !feature && features->len > 1 && i < features->len; i++)
        g_ptr_array_add(load->report->choices, feature_label(features, i));
    if (feature && (features->len > 1 || *feature->name)) {
        g_autofree char *label =
            feature_label(features, (guint)(feature - (const Feature *)features->data));
        printable_into(load->name, sizeof load->name, label);
    }
    return feature;
}

/* `wkt` is the text that the features point into, or null for GeoJSON. */
static bool take_feature(Load *load, const GArray *features, const char *wkt, GError **error) {
    const Feature *feature = choose_feature(load, features, error);
    if (!feature) return false;
    g_autoptr(GArray) parts = parts_new();
    bool taken =
        (wkt ? wkt_parts(wkt, feature, parts, error) : geojson_parts(feature, parts, error)) &&
        take_ring(load, parts_choose(parts, load->options->part, load->report->notices, error),
                  error);
    if (!taken && features->len > 1) g_prefix_error(error, "%s: ", load->name);
    return taken;
}

static bool check_single(const Load *load, GError **error) {
    const LoadOptions *options = load->options;
    return (!options->feature && options->part <= 1) ||
           refuse(error, "--%s is for GeoJSON and WKT, and this file holds just one polygon",
                  options->feature ? "feature" : "part");
}

static bool take_json(Load *load, const char *text, GError **error) {
    g_autoptr(json_t) root = json_parse(text, error);
    if (!root) return false;
    load->report->is_scene = g_str_has_prefix(json_text(root, "format"), "sphbary");
    if (load->report->is_scene)
        return check_single(load, error) &&
               json_check_version(root, SCENE_FORMAT, SCENE_VERSION, error) &&
               scene_from_json(root, load->scene, error);
    g_autoptr(GArray) features = features_new();
    return geojson_features(root, features, error) && take_feature(load, features, NULL, error);
}

static bool take_table(Load *load, const char *text, GError **error) {
    g_autoptr(Table) table = table_open(lines_from_bytes(text, strlen(text), LONGEST_LINE),
                                        load->report->notices, error);
    if (!table) return false;
    load->report->header = table->layout.columns.kind;
    const char *columns =
        load->report->header <= load->options->columns_up_to ? load->options->columns : NULL;
    if (!table_start(table, columns, true, error) || !check_single(load, error)) return false;
    g_autoptr(GArray) ring = table_read_ring(table, error);
    return take_ring(load, ring, error);
}

static const char *after_blanks(const char *text) { return text + strspn(text, " \t\n"); }

static bool take_text(Load *load, const char *text, GError **error) {
    const char *start = after_blanks(text);
    if (!*start) return refuse(error, "the file is empty");
    if (*start == '{' || (*start == '/' && strstr(start, "\n{")) ||
        (*start == '[' && strchr("[{", *after_blanks(start + 1))))
        return take_json(load, text, error);
    if (g_str_has_prefix(start, "<?xml"))
        return refuse(error, "this is XML; convert it to GeoJSON, WKT or CSV first");
    g_autoptr(GArray) features = features_new();
    if (!wkt_features(text, features, error)) return false;
    return features->len > 0 ? take_feature(load, features, text, error)
                             : take_table(load, text, error);
}

bool load_bytes(const char *bytes, size_t size, const char *source, const LoadOptions *options,
                Scene *scene, LoadReport *report, GError **error) {
    Load load = {options, scene, report, ""};
    g_autofree char *stem = path_stem(source);
    printable_into(load.name, sizeof load.name, stem);
    g_autofree char *text = file_size_fits(size, error) ? text_decode(bytes, size, error) : NULL;
    bool taken = text && take_text(&load, text, error);
    if (!taken) g_prefix_error(error, "%s: ", source);
    else if (report->is_scene) report->digest = digest_of(bytes, size);
    return taken;
}

bool load_file(const char *path, const LoadOptions *options, Scene *scene, LoadReport *report,
               GError **error) {
    g_autoptr(GString) bytes = file_read(path, error);
    return bytes &&
           load_bytes(bytes->str, bytes->len, file_title(path), options, scene, report, error);
}
