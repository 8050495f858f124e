#include "load.h"

#include "core/scene/edit.h"
#include "files.h"
#include "io/foreign/convert.h"
#include "io/formats/antimeridian.h"
#include "io/formats/features.h"
#include "io/formats/text_format.h"
#include "io/table/table.h"
#include "lesson_file.h"
#include "scene_file.h"

#include <string.h>

typedef struct {
    const LoadOptions *options;
    Scene *scene;
    LoadReport *report;
    char name[NAME_SIZE];
    bool is_off_earth;
} Load;

Choices choices_new(void) {
    return (Choices){notices_new(), notices_new(), notices_new(), 0, false};
}

void choices_clear(Choices *choices) {
    g_clear_pointer(&choices->features, g_ptr_array_unref);
    g_clear_pointer(&choices->keywords, g_ptr_array_unref);
    g_clear_pointer(&choices->parts, g_ptr_array_unref);
}

static void choices_list_features(Choices *choices, const GArray *features) {
    for (guint i = 0; i < features->len; i++) {
        const Feature *feature = &g_array_index(features, Feature, i);
        g_ptr_array_add(choices->features, feature_label(features, i));
        g_ptr_array_add(choices->keywords, g_strconcat(feature->id, "\n", feature->aliases, "\n",
                                                       feature->properties, NULL));
    }
}

/* The parts after the first `in_file` are not in the file, but were joined from those. */
static void choices_list_parts(Choices *choices, const GArray *parts, guint in_file) {
    const char *joined = parts_reach_360(parts) ? ", joined across 360°" : ", joined across 180°";
    double total = 0;
    for (guint i = 0; i < in_file; i++) total += ring_area(g_array_index(parts, Part, i).ring);
    for (guint i = 0; i < parts->len; i++) {
        double share = total > 0 ? 100 * ring_area(g_array_index(parts, Part, i).ring) / total : 0;
        g_ptr_array_add(choices->parts,
                        g_strdup_printf("%s%.1f%% of the area%s", share < 0.1 ? "under " : "",
                                        fmax(share, 0.1), i < in_file ? "" : joined));
    }
}

static void choices_list_sheets(Choices *choices, const GPtrArray *names, guint chosen) {
    for (guint i = 0; i < names->len; i++) {
        g_ptr_array_add(choices->features, g_strdup(names->pdata[i]));
        g_ptr_array_add(choices->keywords, g_strdup(""));
    }
    choices->feature = chosen;
    choices->are_sheets = names->len > 0;
}

LoadReport load_report_new(void) {
    return (LoadReport){notices_new(), choices_new(), HEADER_NOT_A_TABLE, .is_scene = false};
}

void load_report_clear(LoadReport *report) {
    g_clear_pointer(&report->notices, g_ptr_array_unref);
    choices_clear(&report->choices);
    g_clear_pointer(&report->bytes, g_bytes_unref);
}

static bool take_ring(Load *load, GArray *ring, GError **error) {
    Shape *shape = ring ? ring_to_shape(ring, load->report->notices, error) : NULL;
    if (!shape) return false;
    if (shape_can_be_imported(shape)) {
        scene_set_shape(load->scene, shape, load->name);
        if (load->is_off_earth) {
            load->scene->body = BODY_OTHER;
            notice(load->report->notices, "its coordinate system is not the Earth's, so it is read "
                                          "in that body's own degrees");
        }
        return true;
    }
    AUTO_TEXT reason = shape_explain(shape);
    shape_release(shape);
    return refuse(error, "%s", reason.chars);
}

static const Feature *choose_feature(Load *load, const GArray *features, GError **error) {
    const Feature *feature =
        features_choose(features, load->options->feature, load->report->notices, error);
    guint index = feature ? (guint)(feature - (const Feature *)features->data) : 0;
    Choices *choices = &load->report->choices;
    if (load->options->lists_choices && !choices->are_sheets) {
        choices_list_features(choices, features);
        choices->feature = feature ? index + 1 : 0;
    }
    if (feature && (features->len > 1 || *feature->name)) {
        g_autofree char *label = feature_label(features, index);
        printable_into(load->name, sizeof load->name, label);
    }
    return feature;
}

/* `format` and `source` may be null if the features have their parts already. */
static bool take_feature(Load *load, const TextFormat *format, TextSource *source,
                         const GArray *features, GError **error) {
    const Feature *feature = choose_feature(load, features, error);
    if (!feature) return false;
    load->report->frame = sky_frame_refined(feature->frame, load->report->frame);
    g_autoptr(GArray) parts = feature->parts ? g_array_ref(feature->parts) : parts_new();
    bool read = feature->parts || (format && format->read_parts(source, feature, parts, error));
    read = read && (!feature->is_line || parts_check_closed(parts, feature->other_type, error));
    guint in_file = parts->len;
    bool taken =
        read &&
        take_ring(load, parts_choose(parts, load->options->part, load->report->notices, error),
                  error);
    if (read && load->options->lists_choices)
        choices_list_parts(&load->report->choices, parts, in_file);
    if (!taken && features->len > 1) g_prefix_error(error, "%s: ", load->name);
    return taken;
}

static bool take_format(Load *load, const TextFormat *format, const char *text, GError **error) {
    TextSource source = {text, text + strlen(text), .notices = load->report->notices};
    g_autoptr(GArray) features = features_new();
    if (!format->list_features(&source, features, error)) return false;
    load->is_off_earth |= source.is_off_earth;
    return take_feature(load, format, &source, features, error);
}

static bool check_single(const Load *load, GError **error) {
    const LoadOptions *options = load->options;
    return (!options->feature && options->part <= 1) ||
           refuse(error,
                  EITHER("--%s does not apply",
                         "there is no other %s") ": this file holds just one polygon",
                  options->feature ? "feature" : "part", options->feature ? "feature" : "part");
}

static bool take_scene(Load *load, const char *text, GError **error) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_TEXT reason = {0};
    if (!json_tree_read(text, &tree, &reason)) return refuse_for(&reason, error);
    load->report->is_lesson = strcmp(json_member_text(tree.root, "format"), LESSON_FORMAT) == 0;
    if (load->report->is_lesson)
        return refuse(error,
                      "this is a lesson, not a polygon or a scene" EITHER(
                          "; to start it, run sphbary with this file and no subcommand", ""));
    load->report->is_scene = true;
    return check_single(load, error) &&
           (scene_read_file(tree.root, load->scene, &reason) || refuse_for(&reason, error));
}

static bool take_picture(Load *load, const Embedding *embedding, const char *bytes, size_t size,
                         GError **error) {
    g_autofree char *json = extract_scene(embedding, bytes, size, &load->report->framing, error);
    load->report->is_picture = true;
    return json && take_scene(load, json, error);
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
    load->report->frame = table->layout.columns.frame;
    if (features->len > 1 || table->segment) return take_feature(load, NULL, NULL, features, error);
    const GArray *parts = g_array_index(features, Feature, 0).parts;
    return check_single(load, error) && take_ring(load, g_array_index(parts, Part, 0).ring, error);
}

static bool take_text(Load *load, char *text, GError **error) {
    const char *start = text + strspn(text, " \t\n");
    if (!*start) return refuse(error, "the file is empty");
    if (is_own_format(text)) return take_scene(load, text, error);
    const TextFormat *format = text_format_of(text);
    if (!format || (!format->is_unmistakable && text_has_table_header(text)))
        return take_table(load, text, error);
    if (format->prepare) format->prepare(text);
    if (!format->to_table) return take_format(load, format, text, error);
    g_autofree char *table = format->to_table(text, error);
    return table && take_table(load, table, error);
}

/* In a workbook of several sheets, each sheet stands for a feature. */
static bool take_bytes(Load *load, const char *bytes, size_t size, GError **error) {
    const Embedding *embedding = embedding_for(bytes, size);
    if (embedding) return take_picture(load, embedding, bytes, size, error);
    LoadOptions rest = *load->options;
    g_autoptr(GPtrArray) sheets = notices_new();
    Conversion conversion = {rest.path, rest.feature, load->report->notices, sheets, .sheet = 0};
    g_autofree char *text = readable_text(bytes, size, &conversion, error);
    load->is_off_earth = conversion.is_off_earth;
    choices_list_sheets(&load->report->choices, sheets, conversion.sheet);
    if (!text || !conversion.sheet) return text && take_text(load, text, error);
    if (!rest.feature)
        notice(load->report->notices, EITHER("--feature", "“Read as…”") " picks another sheet");
    rest.feature = NULL;
    Load sheet = {&rest, load->scene, load->report, .name = ""};
    printable_into(sheet.name, sizeof sheet.name, sheets->pdata[conversion.sheet - 1]);
    if (take_text(&sheet, text, error)) return true;
    return prefix_error(error, "sheet %s: ", excerpt(sheets->pdata[conversion.sheet - 1]).text);
}

bool load_bytes(const char *bytes, size_t size, const char *source, const LoadOptions *options,
                Scene *scene, LoadReport *report, GError **error) {
    Load load = {options, scene, report, .name = ""};
    g_autofree char *stem = path_stem(source);
    printable_into(load.name, sizeof load.name, stem);
    bool taken = file_size_fits(size, error) && take_bytes(&load, bytes, size, error);
    /* With a lower `columns_up_to`, the option is meant for the table of points of `sphbary eval`.
     */
    if (taken && options->columns && options->columns_up_to == HEADER_LONLAT &&
        report->header == HEADER_NOT_A_TABLE)
        notice(report->notices, COLUMNS_OPTION " does not apply to this file, which is no table");
    if (!taken) g_prefix_error(error, "%s: ", source);
    else if (report->is_scene) report->digest = digest_of(bytes, size);
    return taken;
}

bool load_file(const char *path, const LoadOptions *options, Scene *scene, LoadReport *report,
               GError **error) {
    g_autoptr(GString) bytes = file_read(path, error);
    if (!bytes) return false;
    LoadOptions located = *options;
    located.path = strcmp(path, "-") == 0 ? NULL : path;
    bool loaded =
        load_bytes(bytes->str, bytes->len, file_title(path), &located, scene, report, error);
    if (options->lists_choices || report->is_lesson)
        report->bytes = g_string_free_to_bytes(g_steal_pointer(&bytes));
    return loaded;
}
