/* table_read_features: groups the rows of a table into rings.
 *
 * The rows are first collected in runs. A run ends at a line that starts with ">", at a blank
 * row after a closed ring, or where the label in a column such as "ring" changes. Such a column
 * may also mean something else, so its labels count only if they make proper rings; otherwise
 * those runs are joined again. */
#include "table.h"

#include "cell.h"
#include "io/formats/features.h"
#include "io/formats/ring.h"
#include "io/pattern.h"

#include <string.h>

enum { MOST_RINGS = 2 * SPHBARY_MAX_VERTICES };

typedef struct {
    GArray *ring;
    char *name;
    size_t line;
    bool by_label; /* only a change of label separates it from the run before */
    bool hole;
} Run;

typedef struct {
    GArray *runs;
    size_t since_blank;  /* vertices */
    size_t last_gap;     /* the line after a blank row in an open ring of 3 or more */
    size_t doubtful_gap; /* the first such that 3 more vertices follow */
    size_t long_name;    /* the line of the first that was cut */
    bool has_values;
} Reader;

static void clear_run(void *data) {
    Run *run = data;
    g_clear_pointer(&run->ring, g_array_unref);
    g_free(run->name);
}

static Run *run_at(const GArray *runs, guint i) { return &g_array_index(runs, Run, i); }
static const Vertex *first_of(const GArray *ring) { return &g_array_index(ring, Vertex, 0); }

/* GMT writes a label as -L"name", among other options; people write just the name. */
static char *segment_name(const char *text) {
    char *name = pattern_find("(?-i)(?|(?:^|\\s)-L\"([^\"]*)|(?:^|\\s)-L(\\S+)|^\\s*\"?(?!-)"
                              "([^\"\\s].*?)\"?\\s*(?:\\s-[A-Z].*)?$)",
                              text);
    return name ? name : g_strdup("");
}

static char *group_label(const Table *table) {
    const int *group = table->layout.columns.group;
    return g_strstrip(g_strjoin(" ", records_cell(table->records, group[0]),
                                records_cell(table->records, group[1]), NULL));
}

/* Starts a new run if the row begins one. */
static void place_row(Reader *reader, const Table *table, const Row *row) {
    const Run *last = reader->runs->len ? run_at(reader->runs, reader->runs->len - 1) : NULL;
    bool segment = table->gap == GAP_SEGMENT;
    g_autofree char *name = segment ? segment_name(table->segment->str) : group_label(table);
    bool apart = !last || segment || (table->gap == GAP_BLANK && ring_is_closed(last->ring));
    bool relabelled = last && !table->segment && *name && strcmp(name, last->name) != 0;
    if (table->gap || relabelled) {
        reader->last_gap = !apart && !relabelled && reader->since_blank >= 3 ? row->line : 0;
        reader->since_blank = 0;
    }
    if (++reader->since_blank == 3 && !reader->doubtful_gap)
        reader->doubtful_gap = reader->last_gap;
    if (!last) reader->has_values = !isnan(row->vertex.value);
    if (!apart && !relabelled) return;
    Run run = {ring_new(), g_steal_pointer(&name), row->line, !apart,
               last && segment && strstr(table->segment->str, "-Ph")};
    g_array_append_val(reader->runs, run);
}

static bool refuse_missing(const Table *table, const Row *row, GError **error) {
    int k = 0;
    while (!isnan(row->given[k])) k++;
    int column = table->layout.columns.coordinate[k];
    const char *cell = records_cell(table->records, column);
    return refuse(error, "line %zu, column %d is %s, and a vertex needs all its coordinates",
                  row->line, column + 1, *cell ? excerpt(cell).text : "empty");
}

static const char *read_name(Reader *reader, const Table *table) {
    const char *cell = records_cell(table->records, table->layout.columns.name);
    bool was_cut = false;
    const char *name = vertex_name_of(label_in_cell(cell), &was_cut);
    if (was_cut && !reader->long_name) reader->long_name = table->records->line;
    return name;
}

static bool add_row(Reader *reader, Table *table, Row *row, GError **error) {
    const Columns *columns = &table->layout.columns;
    GArray *runs = reader->runs;
    if (row->missing) {
        /* MATLAB and R end each ring with a row of NaN. */
        table->gap = MAX(table->gap, GAP_BLANK);
        return (isnan(row->given[0]) && isnan(row->given[1]) && runs->len > 0 &&
                ring_is_closed(run_at(runs, runs->len - 1)->ring)) ||
               refuse_missing(table, row, error);
    }
    double value = row->vertex.value;
    if (fabs(value) > LARGEST_VALUE)
        return refuse(error, "line %zu, column %d: the value is beyond ±%g", row->line,
                      columns->value + 1, LARGEST_VALUE);
    if (columns->dimensions == 3) row->vertex = vertex_from_direction(row->vertex.at);
    row->vertex.value = value;
    row->vertex.name = read_name(reader, table);
    place_row(reader, table, row);
    table->gap = GAP_NONE;
    if (runs->len > MOST_RINGS)
        return refuse(error, "the table has more than the limit of %d rings", MOST_RINGS);
    GArray *ring = run_at(runs, runs->len - 1)->ring;
    bool closes = ring->len > 0 && vec3_equal(first_of(ring)->at, row->vertex.at);
    if (!isnan(value) != reader->has_values && !closes)
        return refuse(error, "line %zu, column %d: give a value for every vertex, or for none",
                      row->line, columns->value + 1);
    return ring_add(ring, row->vertex, error);
}

/* Labels tell rings apart if each stands on one stretch of rows, long enough for a polygon. */
static bool labels_are_rings(const GArray *runs) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = run_at(runs, i);
        if (run->ring->len < 3 || (!g_hash_table_add(seen, run->name) && run->by_label))
            return false;
    }
    return true;
}

/* Whether the column of names is about vertices. If every name stands on three or more rows in a
 * row, it names polygons. */
static bool names_vertices(const GArray *ring) {
    const Vertex *vertices = first_of(ring);
    for (guint start = 0, end = 0; start < ring->len; start = end) {
        while (end < ring->len && g_strcmp0(vertices[end].name, vertices[start].name) == 0) end++;
        if (vertices[start].name && end - start < 3) return true;
    }
    return false;
}

/* Returns whether any ring keeps its names. */
static bool drop_names_of_rings(const GArray *features) {
    bool kept = false;
    for (guint i = 0; i < features->len; i++) {
        GArray *ring = g_array_index(g_array_index(features, Feature, i).parts, Part, 0).ring;
        if (ring->len > 0 && names_vertices(ring)) kept = true;
        else
            for (guint v = 0; v < ring->len; v++) g_array_index(ring, Vertex, v).name = NULL;
    }
    return kept;
}

static bool add_features(const Table *table, GArray *runs, GArray *features, GError **error) {
    bool join = !labels_are_rings(runs);
    size_t change = 0;
    Part *part = NULL;
    for (guint i = 0; i < runs->len; i++) {
        Run *run = run_at(runs, i);
        if (part && run->hole) {
            part->holes++;
        } else if (part && run->by_label && join) {
            if (!change) change = run->line;
            for (guint v = 0; v < run->ring->len; v++)
                if (!ring_add(part->ring, first_of(run->ring)[v], error)) return false;
        } else {
            part = features_add_ring(features, run->name, g_steal_pointer(&run->ring));
        }
    }
    if (!part) features_add_ring(features, "", ring_new());
    if (change)
        notice(table->notices,
               "warning: column %d suggests that another polygon starts on line %zu, but its "
               "labels do not mark whole rings, so the rows were read as one ring",
               table->layout.columns.group[0] + 1, change);
    return true;
}

bool table_read_features(Table *table, GArray *features, GError **error) {
    g_autoptr(GArray) runs = g_array_new(FALSE, FALSE, sizeof(Run));
    g_array_set_clear_func(runs, clear_run);
    Reader reader = {.runs = runs};
    GError *failure = NULL;
    Row row;
    while (table_next(table, &row, &failure) && add_row(&reader, table, &row, &failure)) {
    }
    if (failure) {
        g_propagate_error(error, failure);
        return false;
    }
    if (reader.doubtful_gap)
        notice(table->notices,
               "the blank row before line %zu was passed over, as the ring is not closed there. To "
               "start another ring, put > on that row",
               reader.doubtful_gap);
    if (!add_features(table, runs, features, error)) return false;
    if (table->layout.columns.name != NO_COLUMN && drop_names_of_rings(features) &&
        reader.long_name)
        notice(table->notices,
               "names over the limit of %d bytes were cut short, the first on line %zu",
               LONGEST_VERTEX_NAME, reader.long_name);
    return true;
}
