/* Along a run, what is far from a whole tile of pixels is summed at a few nodes and interpolated.
 * The tile is then halved, and only what is near is looked at again. */
#include "sum.h"

/* The nearest singularity must be so many half-lengths from a tile's middle. */
#define SMOOTH_REACHES 2.5
enum { SMALLEST_TILE = 2 * ORDER };

/* A Chebyshev series over the pixels of a tile. */
typedef struct {
    double middle, half;
    double terms[ORDER];
} Series;

typedef struct {
    const Sum *sum;
    const Lens *lens;
    Run run;
    const Vec3 *points;
    double *sums;
    double chord; /* half the sphere's width along this row, in pixels */
} Sweep;

static double series_at(const Series *series, double pixel) {
    double t = (pixel - series->middle) / series->half;
    double later = 0;
    double sum = 0;
    for (int j = ORDER - 1; j > 0; j--) {
        double next = series->terms[j] - later + 2 * t * sum;
        later = sum;
        sum = next;
    }
    return series->terms[0] - later + t * sum;
}

static Vec3 point_at(const Sweep *sweep, double pixel) {
    Vec3 x;
    lens_unproject(sweep->lens,
                   (Point){sweep->run.start.x + pixel * sweep->run.step, sweep->run.start.y}, &x);
    return coast_frame(sweep->sum->coast, x);
}

typedef struct {
    Vec3 middle;
    double reach;
    int *far, *near; /* growing arrays of stretches */
} Tile;

static void sort_stretch(const Coast *coast, Tile *tile, int index) {
    const Stretch *stretch = &coast->stretches[index];
    Point centre = stretch->centre;
    double reach = tile->reach * sqrt(1 + centre.x * centre.x + centre.y * centre.y);
    double needed = stretch->radius + SMOOTH_REACHES * reach;
    if (squared_gap(tile->middle, centre) > needed * needed) {
        arrput(tile->far, index);
    } else if (stretch->late && stretch->radius > reach) {
        sort_stretch(coast, tile, index + 1);
        sort_stretch(coast, tile, stretch->late);
    } else {
        arrput(tile->near, index);
    }
}

static Series with_far(const Sweep *sweep, const Series *outer, Series series, const int *far) {
    const double(*chebyshev)[ORDER] = sweep->sum->coast->chebyshev[ORDER];
    for (int k = 0; k < ORDER; k++) {
        double pixel = series.middle + series.half * chebyshev[1][k];
        double value = series_at(outer, pixel) +
                       sum_over(sweep->sum, point_at(sweep, pixel), far, (int)arrlen(far));
        for (int j = 0; j < ORDER; j++)
            series.terms[j] += value * chebyshev[j][k] * (j ? 2.0 : 1.0) / ORDER;
    }
    return series;
}

/* The horizon is a singularity too, of the way from pixels to points. */
static bool is_clear_of_horizon(const Sweep *sweep, const Series *series) {
    double across = sweep->run.start.x + series->middle * sweep->run.step - sweep->lens->centre.x;
    return sweep->chord - fabs(across) > SMOOTH_REACHES * series->half * sweep->run.step;
}

static void sweep_tile(const Sweep *sweep, int first, int end, const Series *outer,
                       const int *stretches, int count) {
    const Coast *coast = sweep->sum->coast;
    if (count == 0 || end - first <= SMALLEST_TILE) {
        for (int i = first; i < end; i++)
            sweep->sums[i] = series_at(outer, i) +
                             (count ? sum_over(sweep->sum, coast_frame(coast, sweep->points[i]),
                                               stretches, count)
                                    : 0);
        return;
    }
    Series series = {(first + end - 1) / 2.0, (end - 1 - first) / 2.0, {0}};
    Tile tile = {.middle = point_at(sweep, series.middle)};
    if (is_clear_of_horizon(sweep, &series)) {
        tile.reach = fmax(vec3_distance(tile.middle, coast_frame(coast, sweep->points[first])),
                          vec3_distance(tile.middle, coast_frame(coast, sweep->points[end - 1])));
        for (int k = 0; k < count; k++) sort_stretch(coast, &tile, stretches[k]);
        stretches = tile.near;
        count = (int)arrlen(tile.near);
    }
    series = tile.far ? with_far(sweep, outer, series, tile.far) : *outer;
    sweep_tile(sweep, first, (first + end) / 2, &series, stretches, count);
    sweep_tile(sweep, (first + end) / 2, end, &series, stretches, count);
    arrfree(tile.far);
    arrfree(tile.near);
}

void sum_along(const Sum *sum, const Lens *lens, Run run, const Vec3 *points, double *sums) {
    double height = fabs(run.start.y - lens->centre.y);
    Sweep sweep = {sum,    lens, run,
                   points, sums, sqrt(fmax(0, (lens->radius - height) * (lens->radius + height)))};
    sweep_tile(&sweep, 0, run.count, &(Series){.half = run.count}, (int[]){0}, 1);
}
