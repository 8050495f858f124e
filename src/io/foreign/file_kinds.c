#include "file_kinds.h"

#include "io/pattern.h"
#include "io/pictures/embedded_scene.h"

#include <string.h>

static size_t two_bytes(const char *at) { return (guchar)at[0] | (size_t)(guchar)at[1] << 8; }

GPtrArray *zip_members(const char *bytes, size_t size, const char *ending) {
    enum { NAME_LENGTH = 28, NAME = 46 }; /* places in an entry of the archive's directory */
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (size_t at = 0; at + NAME < size; at++) {
        if (memcmp(bytes + at, "PK\1\2", 4) != 0) continue;
        size_t length = MIN(two_bytes(bytes + at + NAME_LENGTH), size - at - NAME);
        g_autofree char *name = g_strndup(bytes + at + NAME, length);
        g_autofree char *lower = g_ascii_strdown(name, -1);
        if (g_str_has_suffix(lower, ending) && !g_str_has_prefix(name, "__MACOSX/") &&
            !strstr(name, "../") && !strstr(name, "..\\"))
            g_ptr_array_add(names, g_steal_pointer(&name));
    }
    return names;
}

/* A .shx starts like its .shp, but then gives the place of record 1 and not its number. */
static bool is_shape_index(const char *bytes, size_t size) {
    return size >= 104 && memcmp(bytes + 100, "\0\0\0\x32", 4) == 0;
}

/* After the version and a date comes the header's length, which leads to its closing mark. */
static bool is_dbase(const char *bytes, size_t size) {
    size_t header = size > 32 ? two_bytes(bytes + 8) : 0;
    return header > 32 && header <= size && bytes[header - 1] == '\r';
}

static bool is_geopackage(const char *bytes, size_t size) {
    return size > 72 && memcmp(bytes + 68, "GP", 2) == 0;
}

static bool is_classic_netcdf(const char *bytes, size_t size) {
    return size > 3 && bytes[3] >= 1 && bytes[3] <= 5;
}

static const char *after_blanks(const char *text) { return text + strspn(text, " \t\r\n"); }

static bool starts_like(const char *text, const char *pattern) {
    g_autofree char *start = g_strndup(after_blanks(text), 4096);
    return g_regex_match(pattern_compiled(pattern, G_REGEX_RAW | G_REGEX_DOTALL), start,
                         G_REGEX_MATCH_ANCHORED, NULL);
}

static bool is_xml(const char *text) {
    return starts_like(text, "<(\\?xml|!--|!(?i)doctype|html|kml|gpx|svg|OGRVRT|[^>]*xmlns)");
}
static bool is_kml(const char *text) {
    return starts_like(text, "(?=<).*<(\\w+:)?(kml|Placemark)[\\s>]");
}
static bool is_gpx(const char *text) { return starts_like(text, "(?=<).*<gpx[\\s>]"); }
static bool is_vrt(const char *text) { return starts_like(text, "(?=<).*<(OGRVRT|VRTDataset)"); }
static bool is_gmt(const char *text) { return starts_like(text, "(#[^\\n]*\\s+)*?#\\s*@VGMT"); }
static bool is_prj(const char *text) { return starts_like(text, "(GEOG|PROJ)CR?S\\[\""); }

/* Only the outermost object counts, and its "type" may come last. */
static bool is_topojson(const char *text) {
    if (*after_blanks(text) != '{' || !strstr(text, "\"arcs\"")) return false;
    int depth = 0;
    for (const char *at = text; *(at += strcspn(at, "\"{}")); at++) {
        depth += (*at == '{') - (*at == '}');
        if (*at != '"') continue;
        if (depth == 1 && strncmp(at, "\"Topology\"", strlen("\"Topology\"")) == 0) return true;
        for (at++; *at != '"'; at += *at == '\\' && at[1] ? 2 : 1)
            if (!*at) return false;
    }
    return false;
}

#define MAGIC(bytes) .magic = (bytes), .magic_size = sizeof(bytes) - 1
#define ZIP MAGIC("PK\3\4")
#define SHAPES MAGIC("\0\0\x27\x0A")
#define SQLITE MAGIC("SQLite format 3\0")
#define NUMBER "[-+]?[\\d.]+([eE][-+]?\\d+)?"
#define OPEN_THE_SHP "open the .shp file that belongs to it"
#define SAVE_AS_CSV "save the columns of longitude and latitude as CSV"
#define NOT_POINTS "a picture may stand for the polygon, but holds no points"
#define UNPACK(tool) "unpack it first, as with " tool " FILE"

/* The first that fits counts. */
static const FileKind KINDS[] = {
    {"a shapefile's index (.shx)", SHAPES, .bytes_fit = is_shape_index, .remedy = OPEN_THE_SHP},
    {"a shapefile", SHAPES, .drivers = "ESRI Shapefile", .extension = "shp"},
    {"a GeoPackage", SQLITE, .bytes_fit = is_geopackage, .drivers = "GPKG", .extension = "gpkg",
     .has_arcs = true},
    {"an Excel workbook (XLSX)", ZIP, .member = "xl/workbook.xml", .drivers = "XLSX",
     .extension = "xlsx", .has_sheets = true},
    {"an OpenDocument workbook (ODS)", ZIP, .member = "content.xml", .drivers = "ODS",
     .extension = "ods", .has_sheets = true},
    {"a zipped shapefile", ZIP, .member = ".shp", .drivers = "ESRI Shapefile", .extension = "zip"},
    {"KMZ", ZIP, .member = ".kml", .drivers = "LIBKML,KML", .extension = "zip"},
    {"KML", .text_fits = is_kml, .drivers = "LIBKML,KML", .extension = "kml",
     .fault_pattern = "coordinates>(?<!/"
                      "coordinates>)(?=\\s*[-+.\\d])(?:[-+.,\\d\\s]++|(?<=[\\d.])[eE])*+\\K[^<]"},
    {"TopoJSON", .text_fits = is_topojson, .drivers = "TopoJSON", .extension = "topojson",
     .crs_pattern = "\"crs\"\\s*:\\s*+(?!null|[^}]*(CRS84|4326))"},
    {"a GMT vector file", .text_fits = is_gmt, .drivers = "OGR_GMT", .extension = "gmt",
     .crs_pattern = "@J[epw]",
     .fault_pattern = "(?m)^(?! *[#>]|\\h*$|\\h*" NUMBER "\\h+" NUMBER "\\s)."},

    {"a NumPy archive (.npz)", ZIP, .member = ".npy",
     .remedy = "write one array as text, with numpy.savetxt('out.txt', numpy.load(FILE)[NAME])"},
    {"a zip archive", ZIP,
     .remedy = "unpack it first, or name the file itself if it is a workbook, KMZ or shapefile"},
    {"a NumPy array (.npy)", MAGIC("\x93NUMPY"),
     .remedy = "write it as text, with numpy.savetxt('out.txt', numpy.load(FILE))"},
    {"a MATLAB file (.mat)", MAGIC("MATLAB 5.0 MAT"),
     .remedy = "load it there, and write the matrix with writematrix(A, 'out.csv')"},
    {"a MATLAB file (.mat)", MAGIC("MATLAB 7.3 MAT"),
     .remedy = "load it there, and write the matrix with writematrix(A, 'out.csv')"},
    {"netCDF", MAGIC("CDF"), .bytes_fit = is_classic_netcdf,
     .remedy = SAVE_AS_CSV ", as with xarray.open_dataset(FILE).to_dataframe().to_csv('out.csv')"},
    {"HDF5 or netCDF-4", MAGIC("\x89HDF\r\n"),
     .remedy = "write one array as text, with numpy.savetxt('out.txt', h5py.File(FILE)[NAME]), or "
               "for netCDF with xarray.open_dataset(FILE).to_dataframe().to_csv('out.csv')"},
    {"Parquet", MAGIC("PAR1\x15"),
     .remedy = SAVE_AS_CSV ", as with pandas.read_parquet(FILE).to_csv('out.csv', index=False)"},
    {"FITS", MAGIC("SIMPLE  =  "),
     .remedy = "save its table as CSV, as with astropy.table.Table.read(FILE).write('out.csv')"},
    {"an old Excel workbook (.xls), or one with a password", MAGIC("\xD0\xCF\x11\xE0"),
     .remedy = "save it as XLSX or CSV, with no password"},
    {"an SQLite database", SQLITE, .remedy = SAVE_AS_CSV},
    {"FlatGeobuf", MAGIC("fgb\3"), .remedy = "convert it, as with ogr2ogr out.gpkg FILE"},
    {"a dBASE table (.dbf)", MAGIC("\3"), .bytes_fit = is_dbase,
     .remedy = OPEN_THE_SHP ", or convert it, as with ogr2ogr out.csv FILE"},
    {"compressed with gzip", MAGIC("\x1F\x8B"), .remedy = UNPACK("gunzip")},
    {"compressed with bzip2", MAGIC("BZh91AY"), .remedy = UNPACK("bunzip2")},
    {"compressed with xz", MAGIC("\xFD\x37zXZ"), .remedy = UNPACK("unxz")},
    {"compressed with Zstandard", MAGIC("\x28\xB5\x2F\xFD"), .remedy = UNPACK("unzstd")},
    {"a PNG", MAGIC(PNG_SIGNATURE), .remedy = NOT_POINTS},
    {"a PDF", MAGIC(PDF_SIGNATURE "1."), .remedy = NOT_POINTS},
    {"an SVG", .text_fits = text_is_svg, .remedy = NOT_POINTS},
    {"a shapefile's coordinate system (.prj)", .text_fits = is_prj, .remedy = OPEN_THE_SHP},
    {"a VRT, which only points to other files", .text_fits = is_vrt,
     .remedy = "open the file that holds the data"},
    {"GPX", .text_fits = is_gpx,
     .remedy = "convert its waypoints, track_points or route_points, as with ogr2ogr -lco "
               "GEOMETRY=AS_XY out.csv FILE track_points"},
    {"XML, but not KML", .text_fits = is_xml,
     .remedy = "convert it to a GeoPackage or CSV; for GML, ogr2ogr out.gpkg FILE does that"},
};

static bool bytes_are(const FileKind *kind, const char *bytes, size_t size) {
    if (!kind->magic || size < kind->magic_size ||
        memcmp(bytes, kind->magic, kind->magic_size) != 0)
        return false;
    g_autoptr(GPtrArray) members = kind->member ? zip_members(bytes, size, kind->member) : NULL;
    return (!members || members->len > 0) && (!kind->bytes_fit || kind->bytes_fit(bytes, size));
}

const FileKind *kind_of_bytes(const char *bytes, size_t size) {
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (bytes_are(&KINDS[i], bytes, size)) return &KINDS[i];
    return NULL;
}

const FileKind *kind_of_text(const char *text) {
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (KINDS[i].text_fits && KINDS[i].text_fits(text)) return &KINDS[i];
    return NULL;
}

bool kind_refuse(const FileKind *kind, GError **error) {
    return refuse(error, "this is %s; %s", kind->name,
                  kind->remedy ? kind->remedy : "give the name of its file, and not a pipe");
}
