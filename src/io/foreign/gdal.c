#include "gdal.h"

#include "io/files.h"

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

/* In a conda environment that is not activated, PROJ reports an error for each grid of datum shifts
 * that is not installed, so a file in the British National Grid would be refused. It does not once
 * it is told its folder, as activating would. Null for any other installation. */
static char *conda_proj_folder(const char *program) {
    g_autofree char *real = path_resolve_folder(program);
    g_autofree char *bin = g_path_get_dirname(real);
    g_autofree char *prefix = g_path_get_dirname(bin);
    g_autofree char *mark = g_build_filename(prefix, "conda-meta", NULL);
    return g_file_test(mark, G_FILE_TEST_IS_DIR) ? g_build_filename(prefix, "share", "proj", NULL)
                                                 : NULL;
}

/* Only what an installation needs to find its own parts is passed on. */
static char **clean_environment(const Gdal *gdal) {
    static const char *const KEPT[] = {"PATH",      "LD_LIBRARY_PATH", "SYSTEMROOT",
                                       "GDAL_DATA", "PROJ_DATA",       "PROJ_LIB"};
    char **environment =
        g_environ_setenv(g_strdupv((char **)ENVIRONMENT), "HOME", gdal->folder, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(KEPT); i++) {
        const char *value = g_getenv(KEPT[i]);
        if (value && !strstr(value, "/vsi"))
            environment = g_environ_setenv(environment, KEPT[i], value, TRUE);
    }
    g_autofree char *proj = g_getenv("PROJ_LIB") ? NULL : conda_proj_folder(gdal->ogr2ogr);
    return proj ? g_environ_setenv(environment, "PROJ_DATA", proj, FALSE) : environment;
}

#ifdef G_OS_UNIX
static void set_limits(G_GNUC_UNUSED void *unused) {
    const rlim_t memory = (rlim_t)MIN((guint64)MOST_GIB << 30, G_MAXSIZE);
    (void)setrlimit(RLIMIT_FSIZE, &(struct rlimit){LARGEST_CONVERSION, LARGEST_CONVERSION});
    (void)setrlimit(RLIMIT_CPU, &(struct rlimit){MOST_SECONDS, MOST_SECONDS});
    (void)setrlimit(RLIMIT_DATA, &(struct rlimit){memory, memory});
    (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}
static const GSpawnChildSetupFunc CHILD_SETUP = set_limits;
#else
/* On Windows, GLib does not run such a function, and warns if it is given one. */
static const GSpawnChildSetupFunc CHILD_SETUP = NULL;
#endif

/* The first line of the form "ERROR 1: reason", from its reason on; or null. A warning may quote
 * the same word from the file. */
static const char *first_error(const char *complaints) {
    for (const char *line = complaints; *line; line += *line == '\n') {
        size_t label = strcspn(line, ":\n");
        if (g_str_has_prefix(line, "ERROR ")) return line + (line[label] == ':' ? label + 1 : 0);
        line += strcspn(line, "\n");
    }
    return NULL;
}

/* Returns the program's standard output. An error that it prints is a failure even if it carries
 * on, since it then leaves something out. */
static char *run(const Gdal *gdal, const char *const *arguments, GError **error) {
    g_autofree char *output = NULL;
    g_autofree char *complaints = NULL;
    g_autoptr(GError) failure = NULL;
    int status = 0;
    if (!g_spawn_sync(gdal->folder, (char **)arguments, gdal->environment, G_SPAWN_DEFAULT,
                      CHILD_SETUP, NULL, &output, &complaints, &status, error))
        return NULL;
    const char *fault = first_error(complaints);
    if (g_spawn_check_wait_status(status, &failure) && !fault) return g_steal_pointer(&output);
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
    gdal->environment = clean_environment(gdal);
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

GArray *gdal_layers(Gdal *gdal, const char *dataset, GError **error) {
    allow_drivers(gdal, "");
    g_autofree char *summary = run(
        gdal,
        (const char *[]){gdal->ogrinfo, "-ro", "-so", "-al", "-nomd", "-noextent", dataset, NULL},
        error);
    return summary ? layer_summary_parse(summary) : NULL;
}

/* A layer's type says too little: many of the type MultiSurface have only straight edges. So GDAL
 * is asked to count the features with an arc. If it cannot, the file may still be readable, and the
 * answer is no. */
bool gdal_finds_arcs(Gdal *gdal, const char *dataset, const GdalLayer *layer) {
    if (!gdal->kind->has_arcs || !layer->may_have_arcs) return false;
    /* A backslash in the name could end its quotation. */
    if (strchr(layer->name, '\\')) return false;
    g_autoptr(GString) name = g_string_new(layer->name);
    g_string_replace(name, "\"", "\\\"", 0);
    g_autofree char *query = g_strdup_printf(
        "SELECT FID FROM \"%s\" WHERE OGR_GEOMETRY <> 'POLYGON' AND OGR_GEOMETRY <> 'MULTIPOLYGON' "
        "AND OGR_GEOM_WKT LIKE '%%CIRCULARSTRING%%'",
        name->str);
    allow_drivers(gdal, "");
    g_autofree char *summary =
        run(gdal,
            (const char *[]){gdal->ogrinfo, "-ro", "-so", "-nomd", "-noextent", "-dialect",
                             "OGRSQL", "-sql", query, dataset, NULL},
            NULL);
    g_autoptr(GArray) found = layer_summary_parse(summary ? summary : "");
    return found->len > 0;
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
    GStatBuf output;
    if (said && g_stat(path, &output) == 0 && output.st_size > LARGEST_CONVERSION)
        (void)refuse(error, "as text it is larger than the limit of %d MiB",
                     LARGEST_CONVERSION >> 20);
    else if (said) g_file_get_contents(path, &text, NULL, error);
    g_unlink(path);
    return text;
}
