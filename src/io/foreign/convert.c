#include "convert.h"

#include "gdal.h"
#include "io/files.h"
#include "io/formats/features.h"
#include "io/lines.h"
#include "io/pattern.h"

#include <string.h>

enum { MOST_MEMBERS = 32 }; /* of a zip archive */
enum { LISTED = 8 };        /* layers that a notice names */

/* The features of all layers, as they are gathered into one FeatureCollection. */
typedef struct {
    GString *json, *listing;
    guint64 features, listed_features;
    guint layers;
    bool lacks_crs;
} MergedLayers;

/* GDAL writes each feature on a line of its own. */
static void add_features(MergedLayers *all, const char *text) {
    for (const char *at = text; (at = strstr(at, "\n{ \"type\": \"Feature\""));) {
        size_t length = 1 + strcspn(at + 1, "\r\n");
        if (all->features++) g_string_append_c(all->json, ',');
        g_string_append_len(all->json, at, (gssize)(length - (at[length - 1] == ',')));
        at += length;
    }
}

static void list_layer(MergedLayers *all, const GdalLayer *layer) {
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
static bool add_dataset(MergedLayers *all, Gdal *gdal, const char *dataset, GError **error) {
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

/* With `expects_crs`, a layer whose coordinate system GDAL does not know is refused. Without, it
 * is taken to be in degrees. */
static char *layers_to_geojson(Gdal *gdal, const GPtrArray *datasets, bool expects_crs,
                               GPtrArray *notices, GError **error) {
    g_autoptr(GString) json = g_string_new("{\"type\": \"FeatureCollection\", \"features\": [");
    g_autoptr(GString) listing = g_string_new(NULL);
    MergedLayers all = {json, listing, .features = 0};
    for (guint i = 0; i < datasets->len; i++)
        if (!add_dataset(&all, gdal, datasets->pdata[i], error)) return NULL;
    if (all.features == 0 || (all.lacks_crs && expects_crs))
        return refuse_null(error, "%s",
                           all.features
                               ? "GDAL does not understand the coordinate system that it names"
                               : "it holds no shapes of its own; links are not followed");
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

static bool choose_sheet(const GArray *layers, Conversion *conversion, GError **error) {
    const char *query = conversion->query ? conversion->query : "#1";
    g_autofree char *folded_query = name_folded(query);
    g_autoptr(GString) listing = g_string_new(NULL);
    guint64 number = 0;
    g_ascii_string_to_unsigned(query + (*query == '#'), 10, 1, layers->len, &number, NULL);
    for (guint i = 0; i < layers->len; i++) {
        const char *name = g_array_index(layers, GdalLayer, i).name;
        g_autofree char *folded = name_folded(name);
        if (*query != '#' && strcmp(folded, folded_query) == 0) number = i + 1;
        g_ptr_array_add(conversion->sheets, printable(name));
        g_string_append_printf(listing, "%s%s (#%u)", i ? ", " : "", excerpt(name).text, i + 1);
    }
    conversion->sheet = (guint)number;
    if (!number)
        return refuse(error, "no sheet is called \"%s\"; there are %s", excerpt(query).text,
                      listing->str);
    if (!conversion->query)
        notice(conversion->notices, "using the first of the sheets %s", listing->str);
    return true;
}

static char *sheet_to_csv(Gdal *gdal, const char *dataset, Conversion *conversion, GError **error) {
    static const char *const OPTIONS[] = {"-lco", "STRING_QUOTING=IF_NEEDED", NULL};
    g_autoptr(GArray) layers = gdal_layers(gdal, dataset, error);
    if (!layers || (layers->len > 1 && !choose_sheet(layers, conversion, error))) return NULL;
    if (layers->len == 0) return g_strdup("");
    const GdalLayer *sheet = &g_array_index(layers, GdalLayer, MAX(conversion->sheet, 1) - 1);
    g_autofree char *csv =
        gdal_translate(gdal, dataset, sheet, layers->len > 1, "CSV", OPTIONS, error);
    if (!csv) return NULL;
    const char *rows = csv + strcspn(csv, "\n"); /* after GDAL's own header */
    rows += *rows == '\n';
    return text_decode(rows, strlen(rows), error);
}

/* Copies a file that belongs to a shapefile, such as its .dbf, whose extension may be in either
 * case. It is no error if there is none. */
static bool add_sidecar(Gdal *gdal, const char *path, const char *extension, bool *found,
                        GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *stem = path_stem(path);
    g_autofree char *upper = g_ascii_strup(extension, -1);
    for (int k = 0; k < 2; k++) {
        g_autofree char *beside = g_strconcat(folder, "/", stem, ".", k ? upper : extension, NULL);
        *found = g_file_test(beside, G_FILE_TEST_IS_REGULAR);
        if (!*found) continue;
        g_autoptr(GString) bytes = file_read(beside, error);
        return bytes && gdal_add_input(gdal, extension, bytes->str, bytes->len, error);
    }
    return true;
}

static bool add_sidecars(Gdal *gdal, const Conversion *conversion, bool *has_prj, GError **error) {
    const char *path = conversion->path;
    bool found = false;
    if (path && !add_sidecar(gdal, path, "shx", &found, error)) return false;
    if (!found)
        return refuse(error, "this is a shapefile without its .shx; open it where its .shx, .dbf "
                             "and .prj lie beside it, or zip them together");
    if (!add_sidecar(gdal, path, "dbf", &found, error)) return false;
    if (!found) notice(conversion->notices, "there is no .dbf file, so the features have no names");
    return add_sidecar(gdal, path, "cpg", &found, error) &&
           add_sidecar(gdal, path, "prj", has_prj, error);
}

/* The names by which GDAL is to open the copy, or each of its members. */
static GPtrArray *datasets_of(const FileKind *kind, const char *bytes, size_t size) {
    GPtrArray *datasets = g_ptr_array_new_with_free_func(g_free);
    bool zipped = strcmp(kind->extension, "zip") == 0;
    g_autoptr(GPtrArray) members = zipped ? zip_members(bytes, size, kind->member) : NULL;
    if (!zipped) g_ptr_array_add(datasets, g_strconcat("input.", kind->extension, NULL));
    for (guint i = 0; zipped && i < members->len; i++)
        g_ptr_array_add(datasets, g_strconcat("/vsizip/input.zip/", members->pdata[i], NULL));
    return datasets;
}

static char *convert(const FileKind *kind, const char *bytes, size_t size, Conversion *conversion,
                     GError **error) {
    if (!kind->drivers) {
        kind_refuse(kind, error);
        return NULL;
    }
    g_autoptr(GPtrArray) datasets = datasets_of(kind, bytes, size);
    if (datasets->len > MOST_MEMBERS)
        return refuse_null(error, "it holds more than %d %s files; unpack it, and open one",
                           MOST_MEMBERS, kind->member);
    g_autoptr(Gdal) gdal = gdal_start(kind, error);
    bool has_prj = false;
    if (!gdal || !gdal_add_input(gdal, kind->extension, bytes, size, error) ||
        (strcmp(kind->extension, "shp") == 0 && !add_sidecars(gdal, conversion, &has_prj, error)))
        return NULL;
    if (kind->has_sheets) return sheet_to_csv(gdal, datasets->pdata[0], conversion, error);
    g_autoptr(GPtrArray) projections = zip_members(bytes, kind->member ? size : 0, ".prj");
    bool names_crs =
        has_prj || projections->len >= datasets->len ||
        (kind->crs_pattern && g_regex_match_simple(kind->crs_pattern, bytes, G_REGEX_RAW, 0));
    return layers_to_geojson(gdal, datasets, names_crs, conversion->notices, error);
}

/* Prepares a text for GDAL. The XML declaration goes, since the text is UTF-8 by now whatever
 * that says. Blank lines go, since GDAL would end a GMT file at one. */
static char *tidied(const char *text) {
    text += strspn(text, " \t\n");
    const char *end = g_str_has_prefix(text, "<?xml") ? strstr(text, "?>") : NULL;
    GString *kept = g_string_new(NULL);
    for (const char *line = end ? end + 2 : text; *line;) {
        size_t length = strcspn(line, "\n");
        bool blank = strspn(line, " \t") == length;
        length += line[length] == '\n';
        if (!blank) g_string_append_len(kept, line, (gssize)length);
        line += length;
    }
    return g_string_free(kept, FALSE);
}

static bool check_positions(const FileKind *kind, const char *text, GError **error) {
    if (!kind->fault_pattern) return true;
    const GRegex *pattern = pattern_compiled(kind->fault_pattern, G_REGEX_RAW);
    g_autoptr(GMatchInfo) match = NULL;
    int place = 0;
    if (!g_regex_match(pattern, text, 0, &match)) return true;
    g_match_info_fetch_pos(match, 0, &place, NULL);
    g_autofree char *rest = g_strndup(text + place, strcspn(text + place, "<\n"));
    return refuse(error, "line %zu: \"%s\" is not a position as %s has them",
                  line_at(text, text + place), excerpt(rest).text, kind->name);
}

char *readable_text(const char *bytes, size_t size, Conversion *conversion, GError **error) {
    const FileKind *kind = kind_of_bytes(bytes, size);
    if (kind) return convert(kind, bytes, size, conversion, error);
    g_autofree char *text = text_decode(bytes, size, error);
    kind = text ? kind_of_text(text) : NULL;
    if (!kind) return g_steal_pointer(&text);
    if (!check_positions(kind, text, error)) return NULL;
    if (strstr(text, "<NetworkLink"))
        notice(conversion->notices, "warning: its network links are not followed");
    g_autofree char *body = tidied(text);
    return convert(kind, body, strlen(body), conversion, error);
}

/* Whether the file starts like one of the kinds in file_kinds.c. */
static bool is_foreign(const char *path) {
    char head[1 << 16];
    FILE *file = file_open(path, NULL);
    size_t size = file ? fread(head, 1, sizeof head, file) : 0;
    file_close(file);
    if (kind_of_bytes(head, size)) return true;
    g_autofree char *text = text_decode(head, size, NULL);
    /* JSON may say only at its end that it is TopoJSON. */
    return text && (kind_of_text(text) || (*text == '{' && strstr(text, "\"arcs\":")));
}

char *convert_file(const char *path, GPtrArray *notices, GError **error) {
    if (strcmp(path, "-") == 0 || !g_file_test(path, G_FILE_TEST_IS_REGULAR) || !is_foreign(path))
        return NULL;
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, error);
    g_autoptr(GPtrArray) sheets = notices_new();
    if (!file) return NULL;
    const char *bytes = g_mapped_file_get_contents(file);
    size_t size = g_mapped_file_get_length(file);
    const FileKind *kind = kind_of_bytes(bytes, size);
    bool readable = kind && !kind->drivers ? kind_refuse(kind, error) : file_size_fits(size, error);
    Conversion conversion = {path, NULL, notices, sheets, .sheet = 0};
    return readable ? readable_text(bytes, size, &conversion, error) : NULL;
}
