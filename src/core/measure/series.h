/* One or more curves y(x) as rows of numbers, with names for the axes and the columns. That is all
 * that a line plot (views/plot.h) or a CSV table needs to know, whatever the numbers mean. */
#pragma once

#include "core/scene/scene.h"

enum { MOST_CURVES = MOST_FAMILIES, MOST_DETAILS = 2 };

typedef struct {
    double x;
    double details[MOST_DETAILS]; /* further columns for the table, which are not plotted */
    double y[MOST_CURVES];        /* NaN where a curve has a gap */
} SeriesRow;

struct Series {
    /* For the plot. The end labels stand above the first and the last x, and may be empty. */
    Word x_label, y_label, end_labels[2];
    /* The headings of the table's columns. */
    Word x_key, detail_keys[MOST_DETAILS], curve_keys[MOST_CURVES];
    double x_unit;           /* x is shown divided by this, such as DEGREE for an x in radians */
    bool is_log_x, is_log_y; /* the rows then hold logarithms to the base 10 */
    bool marks_points;
    int detail_count, curve_count;
    SeriesRow *rows; /* a growing array of at least two, by increasing x */
};

/* The least and the largest y of all curves; from +∞ to −∞ if there is none. */
static inline Band series_extent(const Series *series) {
    Band extent = {INFINITY, -INFINITY};
    for (size_t i = 0; i < arrlenu(series->rows); i++)
        for (int k = 0; k < series->curve_count; k++)
            extent = (Band){fmin(extent.low, series->rows[i].y[k]),
                            fmax(extent.high, series->rows[i].y[k])};
    return extent;
}
