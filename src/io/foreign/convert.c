#include "convert.h"

#include "gdal.h"
#include "io/files.h"
#include "io/lines.h"
#include "io/pattern.h"
#include "layers.h"
#include "sheets.h"

#include <string.h>

enum { MOST_MEMBERS = 32 }; /* of a zip archive */

static bool copy_input(Gdal *gdal, const char *path, const char *extension, GError **error) {
    g_autoptr(GString) bytes = file_read(path, error);
    return bytes && gdal_add_input(gdal, extension, bytes->str, bytes->len, error);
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
        if (*found) return copy_input(gdal, beside, extension, error);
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

/* While a program such as QGIS has a GeoPackage open, SQLite keeps the latest saved edits in a
 * write-ahead log, NAME-wal, beside the file that any link leads to. So that is copied too. The
 * file itself is then read anew, since `bytes` may be from before an earlier log was merged in. */
static bool add_geopackage(Gdal *gdal, const char *bytes, size_t size, const Conversion *conversion,
                           GError **error) {
    enum { WRITE_VERSION = 18, USES_LOG = 2 }; /* a byte of SQLite's header, and its value */
    if (!conversion->path || !g_file_test(conversion->path, G_FILE_TEST_IS_REGULAR)) {
        if (bytes[WRITE_VERSION] == USES_LOG)
            notice(conversion->notices, "warning: its latest edits may be in a -wal file beside "
                                        "it; to read those too, give its name and not a pipe");
        return gdal_add_input(gdal, "gpkg", bytes, size, error);
    }
    g_autofree char *path = path_resolve_folder(conversion->path);
    g_autofree char *log_path = g_strconcat(path, "-wal", NULL);
    if (!g_file_test(log_path, G_FILE_TEST_IS_REGULAR))
        return gdal_add_input(gdal, "gpkg", bytes, size, error);
    return copy_input(gdal, log_path, "gpkg-wal", error) && copy_input(gdal, path, "gpkg", error);
}

static bool add_inputs(Gdal *gdal, const FileKind *kind, const char *bytes, size_t size,
                       const Conversion *conversion, bool *has_prj, GError **error) {
    if (strcmp(kind->extension, "gpkg") == 0)
        return add_geopackage(gdal, bytes, size, conversion, error);
    return gdal_add_input(gdal, kind->extension, bytes, size, error) &&
           (strcmp(kind->extension, "shp") != 0 || add_sidecars(gdal, conversion, has_prj, error));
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
    if (!gdal || !add_inputs(gdal, kind, bytes, size, conversion, &has_prj, error)) return NULL;
    if (kind->has_sheets) return sheet_to_csv(gdal, datasets->pdata[0], conversion, error);
    g_autoptr(GPtrArray) projections = zip_members(bytes, kind->member ? size : 0, ".prj");
    bool names_crs =
        has_prj || projections->len >= datasets->len ||
        (kind->crs_pattern && g_regex_match_simple(kind->crs_pattern, bytes, G_REGEX_RAW, 0));
    return layers_to_geojson(gdal, datasets, names_crs, conversion, error);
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
    /* A GMT file that declares polygons may give a feature several, and ogr2ogr writes such files.
     * Only the first has a line of data (@D). GDAL reads the others as its parts only if
     * multipolygons are declared. */
    if (strstr(text, "@VGMT") && matches("(?m)^#\\h*@D", text))
        g_string_replace(kept, "@GPOLYGON", "@GMULTIPOLYGON", 1);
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
