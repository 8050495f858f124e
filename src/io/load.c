#include "load.h"

#include "files.h"
#include "io/formats/format.h"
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

static bool take_feature(Load *load, const TextFormat *format, Source *source,
                         const GArray *features, GError **error) {
    const Feature *feature = choose_feature(load, features, error);
    if (!feature) return false;
    g_autoptr(GArray) parts = feature->parts ? g_array_ref(feature->parts) : parts_new();
    bool taken =
        (feature->parts || format->read_parts(source, feature, parts, error)) &&
        take_ring(load, parts_choose(parts, load->options->part, load->report->notices, error),
                  error);
    if (!taken && features->len > 1) g_prefix_error(error, "%s: ", load->name);
    return taken;
}

static bool take_format(Load *load, const TextFormat *format, const char *text, GError **error) {
    Source source = {text, load->report->notices, NULL, NULL};
    g_autoptr(GArray) features = features_new();
    bool taken = format->list_features(&source, features, error) &&
                 take_feature(load, format, &source, features, error);
    if (source.state) source.free_state(source.state);
    return taken;
}

static bool check_single(const Load *load, GError **error) {
    const LoadOptions *options = load->options;
    return (!options->feature && options->part <= 1) ||
           refuse(error, "--%s is for GeoJSON and WKT, and this file holds just one polygon",
                  options->feature ? "feature" : "part");
}

static bool take_scene(Load *load, const char *text, GError **error) {
    g_autoptr(json_t) root = json_parse(text, error);
    load->report->is_scene = true;
    return root && check_single(load, error) &&
           json_check_version(root, SCENE_FORMAT, SCENE_VERSION, error) &&
           scene_from_json(root, load->scene, error);
}

static bool take_table(Load *load, const char *text, GError **error) {
    g_autoptr(Table) table = table_open(lines_from_bytes(text, strlen(text), LONGEST_LINE),
                                        load->report->notices, error);
    if (!table) return false;
    load->report->header = table->layout.columns.kind;
    const char *columns =
        load->report->header <= load->options->columns_up_to ? load->options->columns : NULL;
    g_autoptr(GArray) features = features_new();
    if (!table_start(table, columns, true, error) || !table_read_features(table, features, error))
        return false;
    static TextFormat unused; /* each feature has its parts already */
    if (features->len > 1 || table->segment)
        return take_feature(load, &unused, NULL, features, error);
    const GArray *parts = g_array_index(features, Feature, 0).parts;
    return check_single(load, error) && take_ring(load, g_array_index(parts, Part, 0).ring, error);
}

static bool take_text(Load *load, const char *text, GError **error) {
    const char *start = text + strspn(text, " \t\n");
    if (!*start) return refuse(error, "the file is empty");
    if (is_own_format(text)) return take_scene(load, text, error);
    if (g_str_has_prefix(start, "<?xml"))
        return refuse(error, "this is XML; convert it to GeoJSON, WKT or CSV first");
    const TextFormat *format = text_format_of(text);
    if (format && format->to_table) {
        g_autofree char *table = format->to_table(text, error);
        return table && take_table(load, table, error);
    }
    return format ? take_format(load, format, text, error) : take_table(load, text, error);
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
