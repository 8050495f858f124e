/* sphbary eval: the coordinates of each point, streamed a block at a time. */
#include "command_line.h"

#include "core/base/decimal.h"
#include "core/measure/survey.h"
#include "core/scene/family_text.h"
#include "io/files.h"
#include "io/foreign/convert.h"
#include "io/formats/geojson.h"
#include "io/table/other_columns.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_BLOCK_ROWS = 4096, BLOCK_VALUES = 1 << 18, OUTPUT_BYTES = 1 << 18 };

typedef struct {
    gboolean normalize, gradient, keep;
    bool lists_families; /* each point then has a row for each, which names it */
    int family_count;
    Family families[MOST_FAMILIES];
} Wanted;

/* The buffers for one block of points, from their rows to their text. */
typedef struct {
    const Scene *scene;
    Wanted wanted;
    int dimensions;
    size_t capacity, count;
    Row *rows;
    Vec3 *points;
    double *psi; /* this and the next two have `capacity` points for each family */
    Vec3 *gradients;
    sphbary_location *locations;
    char *text; /* OUTPUT_BYTES, and room for one more row */
    size_t length;
    const double *values; /* at the vertices */
    OtherColumns others;  /* if they are kept */
    GString *kept;        /* their cells, with a line's end and a zero after each row */
} Evaluator;

static void put_text(Evaluator *evaluator, const char *text) {
    evaluator->length = g_stpcpy(evaluator->text + evaluator->length, text) - evaluator->text;
}

/* Writes the cell and the comma after it. */
static void put_cell(Evaluator *evaluator, double value) {
    if (isfinite(value))
        evaluator->length += decimal_write(value, evaluator->text + evaluator->length);
    evaluator->text[evaluator->length++] = ',';
}

static bool flush(Evaluator *evaluator) {
    bool written = fwrite(evaluator->text, 1, evaluator->length, stdout) == evaluator->length;
    evaluator->length = 0;
    return written;
}

/* It ends the row, and may be longer than the buffer. */
static void put_kept(Evaluator *evaluator, const char *cells) {
    if (strlen(cells) < DECIMAL_SIZE) put_text(evaluator, cells);
    else if (flush(evaluator)) (void)fputs(cells, stdout);
}

static void put_kept_names(Evaluator *evaluator) {
    g_autoptr(GString) cells = g_string_new(NULL);
    for (guint k = 0; evaluator->wanted.keep && k < evaluator->others.names->len; k++) {
        const char *name = evaluator->others.names->pdata[k];
        bool is_ours = g_regex_match_simple(
            "^(lon|lat|[xyz]|status|family|value|psi_\\d+|grad_\\d+_[xyz])$", name, G_REGEX_RAW, 0);
        g_autofree char *distinct = g_strconcat(is_ours ? "input_" : "", name, NULL);
        other_cell_append(cells, distinct);
    }
    put_kept(evaluator, g_string_append_c(cells, '\n')->str);
}

static void put_header(Evaluator *evaluator) {
    const Shape *shape = evaluator->scene->shape;
    put_text(evaluator, evaluator->dimensions == 2 ? "lon,lat" : "x,y,z");
    put_text(evaluator, evaluator->wanted.lists_families ? ",family,status" : ",status");
    for (size_t i = 1; i <= shape->count; i++) {
        put_text(evaluator, ",psi_");
        put_text(evaluator, decimal((double)i).text);
    }
    if (scene_has_values(evaluator->scene)) put_text(evaluator, ",value");
    for (size_t k = 0; evaluator->wanted.gradient && k < 3 * shape->count; k++)
        put_text(evaluator, word(",grad_%zu_%c", k / 3 + 1, "xyz"[k % 3]).text);
    put_kept_names(evaluator);
}

/* With --normalize they are the gradients of ψᵢ/Σψ, by the quotient rule. */
static void put_gradients(Evaluator *evaluator, const double *psi, const Vec3 *gradients,
                          double sum) {
    size_t n = evaluator->scene->shape->count;
    Vec3 of_sum = {0, 0, 0};
    for (size_t i = 0; evaluator->wanted.normalize && i < n; i++)
        of_sum = vec3_add(of_sum, gradients[i]);
    for (size_t i = 0; i < n; i++) {
        Vec3 gradient =
            evaluator->wanted.normalize
                ? vec3_scale(vec3_add_scaled(gradients[i], of_sum, -psi[i] / sum), 1 / sum)
                : gradients[i];
        for (int k = 0; k < 3; k++) put_cell(evaluator, XYZ(&gradient)[k]);
    }
}

static void put_row(Evaluator *evaluator, size_t point, int family, const char *kept) {
    size_t index = family * evaluator->capacity + point;
    const Shape *shape = evaluator->scene->shape;
    const Row *row = &evaluator->rows[point];
    const double *psi = &evaluator->psi[index * shape->count];
    for (int k = 0; k < evaluator->dimensions; k++) put_cell(evaluator, row->given[k]);
    if (evaluator->wanted.lists_families) {
        put_text(evaluator, family_key(evaluator->wanted.families[family]).text);
        put_text(evaluator, ",");
    }
    put_text(evaluator,
             row->missing ? "missing" : sphbary_location_name(evaluator->locations[index]));
    evaluator->text[evaluator->length++] = ',';
    double sum = 0;
    for (size_t i = 0; evaluator->wanted.normalize && i < shape->count; i++) sum += psi[i];
    for (size_t i = 0; i < shape->count; i++)
        put_cell(evaluator, evaluator->wanted.normalize ? psi[i] / sum : psi[i]);
    if (scene_has_values(evaluator->scene))
        put_cell(evaluator, scene_interpolate(evaluator->scene, evaluator->values, psi));
    if (evaluator->wanted.gradient)
        put_gradients(evaluator, psi, &evaluator->gradients[index * shape->count], sum);
    evaluator->length--; /* the last comma */
    put_kept(evaluator, kept);
}

static void evaluate_block(Evaluator *evaluator, int index) {
    const Shape *shape = evaluator->scene->shape;
    size_t first = index * evaluator->capacity;
    Prepared prepared;
    const sphbary_family *family = family_prepare(evaluator->wanted.families[index], &prepared);
    double *psi = &evaluator->psi[first * shape->count];
    if (evaluator->wanted.gradient)
        sphbary_eval_gradient(shape->polygon, family, XYZ(evaluator->points), evaluator->count, psi,
                              XYZ(&evaluator->gradients[first * shape->count]),
                              &evaluator->locations[first]);
    else
        sphbary_eval_family(shape->polygon, family, XYZ(evaluator->points), evaluator->count, psi,
                            &evaluator->locations[first]);
}

static bool write_block(Evaluator *evaluator) {
    for (size_t k = 0; k < evaluator->count; k++)
        evaluator->points[k] =
            evaluator->rows[k].missing ? (Vec3){0, 0, 0} : evaluator->rows[k].vertex.at;
    for (int family = 0; family < evaluator->wanted.family_count; family++)
        evaluate_block(evaluator, family);
    const char *kept = evaluator->wanted.keep ? evaluator->kept->str : "\n";
    for (size_t k = 0; k < evaluator->count; k++) {
        for (int family = 0; family < evaluator->wanted.family_count; family++) {
            put_row(evaluator, k, family, kept);
            if (evaluator->length >= OUTPUT_BYTES && !flush(evaluator)) return false;
        }
        if (evaluator->wanted.keep) kept += strlen(kept) + 1;
    }
    return flush(evaluator);
}

static bool read_point(Evaluator *evaluator, Table *table, GError **error) {
    if (!table_next(table, &evaluator->rows[evaluator->count], error)) return false;
    if (!evaluator->wanted.keep) return true;
    other_columns_append(&evaluator->others, table, evaluator->kept);
    g_string_append_len(evaluator->kept, "\n", 2);
    return true;
}

/* Shows the progress, unless the rows themselves go to the terminal. There is no percentage for
 * a pipe, whose length is unknown, or for a file that was read whole before its first point. */
static void show_points(FILE *file, size_t count) {
    if (isatty(STDOUT_FILENO)) return;
    struct stat status;
    double read = (double)ftell(file);
    double size = fstat(fileno(file), &status) == 0 ? (double)status.st_size : 0;
    show_progress(read > 0 && read < size
                      ? word("%zu points: about %.0f%%", count, floor(100 * read / size)).text
                      : word("%zu points", count).text);
}

/* A block is written only when all of it has been read, so a short file with a bad row prints
 * nothing. */
static void stream(Evaluator *evaluator, Table *table, FILE *file, GError **error) {
    put_header(evaluator);
    expect_work_on(evaluator->scene->shape);
    for (size_t total = 0;;) {
        evaluator->count = 0;
        g_string_truncate(evaluator->kept, 0);
        while (evaluator->count < evaluator->capacity && read_point(evaluator, table, error))
            evaluator->count++;
        if (*error || !write_block(evaluator) || evaluator->count < evaluator->capacity) return;
        show_points(file, total += evaluator->count);
    }
}

/* Makes a message about the points advise --point-columns, since --columns might apply to the
 * polygon too. */
static void advise_for_points(char **message) {
    GString *text = g_string_new(*message);
    g_string_replace(text, "--columns", "--point-columns", 0);
    replace_text(message, g_string_free(text, FALSE));
}

static int refuse_points(const char *title, GError *error) {
    advise_for_points(&error->message);
    return bad_input("%s: %s", title, error->message);
}

static int evaluate(const Scene *scene, Table *table, FILE *file, const char *title,
                    Wanted wanted) {
    size_t n = scene->shape->count;
    size_t capacity = CLAMP(BLOCK_VALUES / n / wanted.family_count, 8, MOST_BLOCK_ROWS);
    size_t results = capacity * wanted.family_count;
    g_autofree Row *rows = g_new(Row, capacity);
    g_autofree Vec3 *points = g_new(Vec3, capacity);
    g_autofree double *psi = g_new(double, results *n);
    g_autofree Vec3 *gradients = g_new(Vec3, wanted.gradient ? results * n : 0);
    g_autofree sphbary_location *locations = g_new(sphbary_location, results);
    g_autofree char *text = g_malloc(OUTPUT_BYTES + (4 * n + 12) * DECIMAL_SIZE);
    AUTO_FREE double *values = scene_values(scene);
    g_auto(OtherColumns) others = wanted.keep ? other_columns_of(table) : (OtherColumns){0};
    g_autoptr(GString) kept = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    stream(&(Evaluator){scene, wanted, table->layout.columns.dimensions, capacity, 0, rows, points,
                        psi, gradients, locations, text, 0, values, others, kept},
           table, file, &error);
    int status = finish_output();
    if (table->empty_line)
        notice(table->notices, "rows of empty cells, as on line %zu, are skipped",
               table->empty_line);
    for (guint i = 0; i < table->notices->len; i++)
        advise_for_points((char **)&table->notices->pdata[i]);
    print_notices(title, table->notices);
    return error ? refuse_points(title, error) : status;
}

/* Leaves out those that do not apply, and fails if that is all of them. */
static int settle_families(const CommandLine *command, Wanted *wanted) {
    const Scene *scene = &command->scene;
    if (!wanted->lists_families) wanted->families[wanted->family_count++] = scene->family;
    Family first = *wanted->families;
    int listed = wanted->family_count;
    wanted->family_count = 0;
    for (int k = 0; k < listed; k++)
        if (family_applies(wanted->families[k], scene->shape))
            wanted->families[wanted->family_count++] = wanted->families[k];
        else if (listed > 1)
            print_message("%s: warning: %s needs a strictly convex polygon, and is left out",
                          command_source(command), family_key(wanted->families[k]).text);
    if (wanted->family_count > 0) return EXIT_DONE;
    const char *fault;
    size_t vertex = first_nonconvex_vertex(scene->shape, &fault);
    return bad_input("%s: %s weights need a strictly convex polygon, but vertex %zu is %s; use "
                     "--weights mv (MV suits any polygon)",
                     command_source(command), family_facts(first)->weights_name, vertex + 1, fault);
}

static void warn_of_poles(const CommandLine *command, Family family) {
    Extreme least = least_sum(command->scene.shape, family, NULL);
    if (!(least.value < 0)) return;
    Vertex at = vertex_from_direction(least.at);
    print_message(
        "%s: warning: the sum of the coordinates passes through 0, and reaches %.3g at %.6g,%.6g. "
        "What is divided by it has poles there, and may lie far outside the range of the data",
        command_source(command), least.value, at.lon, at.lat);
}

/* Opens the points as a table. GeoJSON and GDAL's formats are rewritten as one first. */
static Table *open_points(const char *path, FILE *file, const char *point_columns, bool *is_geojson,
                          GPtrArray *notices, GError **error) {
    g_autoptr(Lines) lines = lines_from_stream(file);
    g_autofree char *converted = convert_file(path, notices, error);
    if (converted) lines_replace(lines, g_string_new(converted));
    if (*error || !geojson_points_to_table(lines, is_geojson, error)) return NULL;
    if (*is_geojson && point_columns)
        return refuse_null(error, "--point-columns is for tables, and these points are not one");
    return table_open(g_steal_pointer(&lines), notices, error);
}

static bool check_frames(SkyFrame polygon, Table *points, GError **error) {
    SkyFrame frame = points->layout.columns.frame;
    if (!sky_frames_agree(polygon, frame))
        return refuse(error,
                      "the points are in the %s frame, but the polygon is in the %s frame. Convert "
                      "one of them; or if the table has columns in the polygon's frame too, name "
                      "those with --columns",
                      sky_frame_name(frame), sky_frame_name(polygon));
    /* Few catalogues that name no equinox are of 1950. */
    if (polygon != frame && sky_frame_refined(polygon, frame) == SKY_B1950)
        notice(points->notices, "the %s taken to be of B1950, like the %s",
               frame == SKY_B1950 ? "polygon is" : "points are",
               frame == SKY_B1950 ? "points" : "polygon");
    return true;
}

/* --columns applies to whichever of the polygon and the points has the less clear header, or to
 * both if they are equally clear. So the points' header is read before the polygon is loaded. */
static int evaluate_stream(CommandLine *command, FILE *file, const char *point_columns,
                           Wanted wanted) {
    const char *title = file_title(command->operands[0]);
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    bool is_geojson = false;
    g_autoptr(Table) table =
        open_points(command->operands[0], file, point_columns, &is_geojson, notices, &error);
    if (!table) return bad_input("%s: %s", title, error->message);
    HeaderKind header = table->layout.columns.kind;
    int status = command_load(command, point_columns ? HEADER_LONLAT : header, true);
    if (status || (status = settle_families(command, &wanted))) return status;
    if (wanted.keep && is_geojson)
        return bad_input("%s: --keep is for tables, and these points are not one", title);
    if (command_gives(command, "interpolant") && !scene_has_values(&command->scene))
        return bad_usage(command, "--interpolant needs values at the vertices, or --function");
    bool divides = wanted.normalize || (scene_has_values(&command->scene) &&
                                        command->scene.interpolant == INTERPOLANT_NORMALIZED);
    for (int k = 0; divides && k < wanted.family_count; k++)
        warn_of_poles(command, wanted.families[k]);
    const char *columns = point_columns                      ? point_columns
                          : header <= command->report.header ? command->columns
                                                             : NULL;
    if (!table_start(table, is_geojson ? NULL : columns, false, &error) ||
        !check_frames(command->report.frame, table, &error))
        return refuse_points(title, error);
    return evaluate(&command->scene, table, file, title, wanted);
}

static int read_families(const CommandLine *command, const char *list, Wanted *wanted) {
    AUTO_TEXT reason = {0};
    if (command_gives(command, "method") || command_gives(command, "weights"))
        return bad_usage(command, "give --families, or --method and --weights, not both");
    wanted->lists_families = true;
    wanted->family_count = families_read(list, wanted->families, MOST_FAMILIES, &reason);
    return wanted->family_count
               ? EXIT_DONE
               : bad_usage(command, "--families \"%s\": %s", excerpt(list).text, reason.chars);
}

int run_eval(char **arguments) {
    Wanted wanted = {0};
    g_autofree char *families = NULL;
    g_autofree char *point_columns = NULL;
    const GOptionEntry entries[] = {
        {"normalize", 0, 0, G_OPTION_ARG_NONE, &wanted.normalize,
         "Divide the coordinates by their sum", NULL},
        {"gradient", 0, 0, G_OPTION_ARG_NONE, &wanted.gradient,
         "Add each coordinate's gradient, per radian, as grad_1_x, grad_1_y, ...", NULL},
        {"families", 0, 0, G_OPTION_ARG_FILENAME, &families,
         "A row for each of these, such as nc-mv,cc-wc; all is the paper's six", "LIST"},
        {"keep", 0, 0, G_OPTION_ARG_NONE, &wanted.keep,
         "Carry the points' other columns into the output", NULL},
        {"point-columns", 0, 0, G_OPTION_ARG_FILENAME, &point_columns,
         "Like --columns, for POINTS alone", "NAMES"},
        G_OPTION_ENTRY_NULL};
    const Usage usage = {
        "eval",
        "[POLYGON] POINTS",
        "Print the coordinates of each point as CSV. POINTS is a table with the columns lon,lat or "
        "x,y,z,\nGeoJSON points, or - for standard input.",
        "Example:\n  printf 'lon,lat\\n5,10\\n' | sphbary eval --preset paper - --weights wc\n",
        .operands_besides_polygon = 1,
        .entries = entries};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status) return status;
    g_autoptr(GError) error = NULL;
    Columns columns;
    if (point_columns && !columns_from_option(point_columns, &columns, &error)) {
        advise_for_points(&error->message);
        return bad_usage(&command, "%s", error->message);
    }
    if (families && (status = read_families(&command, families, &wanted))) return status;
    if (g_strcmp0(command.polygon, "-") == 0 && strcmp(command.operands[0], "-") == 0)
        return bad_usage(&command, "POLYGON and POINTS cannot both be standard input");
    if (!command.polygon && !command.preset)
        notice(command.report.notices, "no POLYGON was given, so this preset is used");
    if (command_gives(&command, "vertex"))
        notice(command.report.notices, "warning: --vertex was not used; eval prints every ψ");
    FILE *file = file_open(command.operands[0], &error);
    if (!file) return bad_input("%s", error->message);
    status = evaluate_stream(&command, file, point_columns, wanted);
    file_close(file);
    return status;
}
