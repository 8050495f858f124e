#include "io/table/table.h"
#include "loading.h"

static void read_as_points(const uint8_t *data, size_t size, const char *columns) {
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(Table) table =
        table_open(lines_from_bytes((const char *)data, size, LONGEST_LINE), notices, &error);
    Row row;
    if (!table || !table_start(table, columns, false, &error)) return;
    while (table_next(table, &row, &error))
        g_assert_true(row.missing || fabs(vec3_length(row.vertex.at) - 1) < 1e-14);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *columns = size % 8 == 0 ? "-,lat,lon" : NULL;
    if (size % 2) read_as_points(data, size, size % 8 == 1 ? "x,y,z" : NULL);
    else
        load_and_check("", data, size,
                       (LoadOptions){.columns = columns, .columns_up_to = HEADER_LONLAT});
    return 0;
}
