#include "gdal.h"

#include <glib/gstdio.h>
#include <string.h>
#ifdef G_OS_UNIX
#include <sys/resource.h>
#endif

enum { MOST_SECONDS = 120, MOST_GIB = 4 };

struct Gdal {
    const FileKind *kind;
    char *folder, *ogrinfo, *ogr2ogr;
    char **environment;
    char *formats; /* as ogrinfo lists them */
};

static const char *const ENVIRONMENT[] = {
    /* GDAL has no switch for the network, but curl gives up on a proxy of an unknown scheme. */
    "GDAL_HTTP_PROXY=none://none", "ALL_PROXY=none://none", "PROJ_NETWORK=OFF",
    /* These would let a GeoPackage's virtual tables read other files. */
    "OGR_SQLITE_STATIC_VIRTUAL_OGR=NO", "SPATIALITE_LOAD=NO",
    /* No plugins, and no file of settings. */
    "GDAL_DRIVER_PATH=disable", "GDAL_PYTHON_DRIVER_PATH=disable", "GDAL_CONFIG_FILE=none",
    /* Cells come as they were typed, for the table reader to judge. */
    "OGR_XLSX_HEADERS=DISABLE", "OGR_XLSX_FIELD_TYPES=STRING", "OGR_ODS_HEADERS=DISABLE",
    "OGR_ODS_FIELD_TYPES=STRING",
    /* A picture's frame is no polygon. */
    "LIBKML_READ_GROUND_OVERLAY=NO", NULL};

/* Only what an installation needs to find its own parts is passed on. */
static char **clean_environment(const char *folder) {
    static const char *const KEPT[] = {"PATH",      "LD_LIBRARY_PATH", "SYSTEMROOT",
                                       "GDAL_DATA", "PROJ_DATA",       "PROJ_LIB"};
    char **environment = g_environ_setenv(g_strdupv((char **)ENVIRONMENT), "HOME", folder, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(KEPT); i++) {
        const char *value = g_getenv(KEPT[i]);
        if (value && !strstr(value, "/vsi"))
            environment = g_environ_setenv(environment, KEPT[i], value, TRUE);
    }
    return environment;
}

static void set_limits(G_GNUC_UNUSED void *unused) {
#ifdef G_OS_UNIX
    const rlim_t memory = (rlim_t)MIN((guint64)MOST_GIB << 30, G_MAXSIZE);
    (void)setrlimit(RLIMIT_FSIZE, &(struct rlimit){LARGEST_CONVERSION, LARGEST_CONVERSION});
    (void)setrlimit(RLIMIT_CPU, &(struct rlimit){MOST_SECONDS, MOST_SECONDS});
    (void)setrlimit(RLIMIT_DATA, &(struct rlimit){memory, memory});
    (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
#endif
}

/* Returns the program's standard output. An error that it prints is a failure even if it carries
 * on, since it then leaves something out. */
static char *run(const Gdal *gdal, const char *const *arguments, GError **error) {
    g_autofree char *output = NULL;
    g_autofree char *complaints = NULL;
    g_autoptr(GError) failure = NULL;
    int status = 0;
    if (!g_spawn_sync(gdal->folder, (char **)arguments, gdal->environment, G_SPAWN_DEFAULT,
                      set_limits, NULL, &output, &complaints, &status, error))
        return NULL;
    const char *fault = strstr(complaints, "ERROR ");
    if (g_spawn_check_wait_status(status, &failure) && !fault) return g_steal_pointer(&output);
    if (fault && strchr(fault, ':')) fault = strchr(fault, ':') + 1;
    g_autofree char *reason = fault ? g_strndup(fault, MIN(strcspn(fault, "\n"), 300)) : NULL;
    if (failure && failure->domain != G_SPAWN_EXIT_ERROR)
        return refuse_null(
            error,
            "GDAL crashed on it, or reached the limit of %d MiB of text, %d GiB of memory "
            "or %d s",
            LARGEST_CONVERSION >> 20, MOST_GIB, MOST_SECONDS);
    return refuse_null(error, "this seems to be %s, but GDAL cannot read it: %s", gdal->kind->name,
                       reason ? g_strstrip(reason) : "it is damaged or incomplete");
}

/* Enables only the input's drivers and this writer. Older versions of GDAL can only be told
 * which drivers to skip, so all the others are listed. */
static void allow_drivers(Gdal *gdal, const char *writer) {
    g_autofree char *allowed = g_strconcat(",", gdal->kind->drivers, ",", writer, ",", NULL);
    g_autoptr(GString) skipped = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(gdal->formats, "\n", -1);
    for (char **line = lines; *line; line++) {
        char *end = strstr(*line, " -");
        if (!end) continue;
        *end = '\0';
        g_autofree char *entry = g_strconcat(",", g_strstrip(*line), ",", NULL);
        if (!strstr(allowed, entry)) g_string_append(skipped, entry + 1);
    }
    gdal->environment = g_environ_setenv(gdal->environment, "GDAL_SKIP", skipped->str, TRUE);
}

Gdal *gdal_start(const FileKind *kind, GError **error) {
    g_autoptr(Gdal) gdal = g_new0(Gdal, 1);
    gdal->kind = kind;
    gdal->ogrinfo = g_find_program_in_path("ogrinfo");
    gdal->ogr2ogr = g_find_program_in_path("ogr2ogr");
    if (!gdal->ogrinfo || !gdal->ogr2ogr)
        return refuse_null(
            error,
            "this is %s, which is read through GDAL; install the package gdal-bin, or "
            "whichever has ogr2ogr on your system",
            kind->name);
    gdal->folder = g_dir_make_tmp("sphbary-XXXXXX", error);
    if (!gdal->folder) return NULL;
    gdal->environment = clean_environment(gdal->folder);
    gdal->formats = run(gdal, (const char *[]){gdal->ogrinfo, "--formats", NULL}, error);
    return gdal->formats ? g_steal_pointer(&gdal) : NULL;
}

void gdal_free(Gdal *gdal) {
    GDir *folder = gdal->folder ? g_dir_open(gdal->folder, 0, NULL) : NULL;
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(gdal->folder, name, NULL);
        g_unlink(path);
    }
    if (folder) g_dir_close(folder);
    if (folder) g_rmdir(gdal->folder);
    char *texts[] = {gdal->folder, gdal->ogrinfo, gdal->ogr2ogr, gdal->formats};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) g_free(texts[i]);
    g_strfreev(gdal->environment);
    g_free(gdal);
}

bool gdal_add_input(Gdal *gdal, const char *extension, const char *bytes, size_t size,
                    GError **error) {
    g_autofree char *path = g_strconcat(gdal->folder, "/input.", extension, NULL);
    return g_file_set_contents_full(path, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600,
                                    error);
}

static void clear_layer(void *layer) { g_free(((GdalLayer *)layer)->name); }

static const char *after(const char *text, const char *label) {
    const char *found = strstr(text, label);
    return found ? found + strlen(label) : "";
}

GArray *gdal_layers(Gdal *gdal, const char *dataset, GError **error) {
    allow_drivers(gdal, "");
    g_autofree char *summary = run(
        gdal,
        (const char *[]){gdal->ogrinfo, "-ro", "-so", "-al", "-nomd", "-noextent", dataset, NULL},
        error);
    if (!summary) return NULL;
    GArray *layers = g_array_new(FALSE, FALSE, sizeof(GdalLayer));
    g_array_set_clear_func(layers, clear_layer);
    g_auto(GStrv) blocks = g_strsplit(summary, "\nLayer name: ", -1);
    for (char **block = blocks; *block && *++block;) {
        const char *crs = after(after(*block, "\nLayer SRS WKT:"), "\n");
        GdalLayer layer = {NULL, g_ascii_strtoull(after(*block, "\nFeature Count: "), NULL, 10),
                           !strstr(*block, "\nGeometry: None"),
                           !g_str_has_prefix(crs, "(unknown)") &&
                               !g_str_has_prefix(after(crs, "[\""), "Undefined ")};
        if (layer.count == 0) continue;
        layer.name = g_strndup(*block, strcspn(*block, "\r\n"));
        g_array_append_val(layers, layer);
    }
    return layers;
}

char *gdal_translate(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                     const char *driver, const char *const *options, GError **error) {
    g_autofree char *name = g_strconcat("output.", driver, NULL);
    g_autofree char *path = g_build_filename(gdal->folder, name, NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, gdal->ogr2ogr, "-f", driver, "-nln", "output", NULL);
    g_strv_builder_addv(builder, (const char **)options);
    g_strv_builder_add_many(builder, name, dataset, NULL);
    for (guint i = 0; i < count; i++) {
        if (*layers[i].name == '-')
            return refuse_null(error, "GDAL would take the name \"%s\" for an option; rename it",
                               excerpt(layers[i].name).text);
        g_strv_builder_add(builder, layers[i].name);
    }
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    allow_drivers(gdal, driver);
    g_autofree char *said = run(gdal, (const char *const *)arguments, error);
    char *text = NULL;
    if (said) g_file_get_contents(path, &text, NULL, error);
    g_unlink(path);
    return text;
}
