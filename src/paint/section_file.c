/* Writes the series that a picture plots as CSV: x, its details, and a column for each curve. */
#include "drawing.h"

#include "core/base/decimal.h"
#include "core/measure/series.h"

static void write_series(GString *csv, const Series *series) {
    g_string_append(csv, series->x_key.text);
    for (int k = 0; k < series->detail_count; k++)
        g_string_append_printf(csv, ",%s", series->detail_keys[k].text);
    for (int k = 0; k < series->curve_count; k++)
        g_string_append_printf(csv, ",%s", series->curve_keys[k].text);
    for (const SeriesRow *row = series->rows; row <= &arrlast(series->rows); row++) {
        g_string_append_printf(csv, "\n%s", decimal(row->x / series->x_unit).text);
        for (int k = 0; k < series->detail_count; k++)
            g_string_append_printf(csv, ",%s", decimal(row->details[k]).text);
        for (int k = 0; k < series->curve_count; k++)
            g_string_append_printf(csv, ",%s", isnan(row->y[k]) ? "" : decimal(row->y[k]).text);
    }
    g_string_append_c(csv, '\n');
}

bool write_plot_csv(Export *export, GError **error) {
    const Picture *picture = export->picture;
    compose_export(export, export->scene);
    const Series *series = picture->variant->series ? picture->variant->series(picture) : NULL;
    if (!series)
        return refuse(error, "only a section of a valid polygon is a table; " EITHER(
                                 "add --view section", "choose the view Section"));
    write_series(export->bytes, series);
    return true;
}
