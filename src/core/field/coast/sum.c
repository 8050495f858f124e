/* Sums over a coast for a whole run of pixels (step 4 in coast.h).
 *
 * A tile is a part of the run, and at first all of it. The stretches that are far from a whole tile
 * add up to a smooth function along it. That is evaluated at 8 Chebyshev points, and kept as a
 * series. The tile is then halved. Each half inherits the series, and looks again only at the
 * stretches that were near. In a tile of 16 pixels or fewer, each pixel sums what is still near,
 * and adds the series. */
#include "sum.h"

/* A stretch is far from a tile if it is so many of the tile's half-lengths from its middle. */
#define SMOOTH_REACHES 2.5
enum { SMALLEST_TILE = 2 * ORDER };

/* A Chebyshev series over the pixels of a tile. */
typedef struct {
    double middle, half;
    double terms[ORDER];
} Chebyshev;

typedef struct {
    const Sum *sum;
    const Lens *lens;
    Run run;
    const Vec3 *points;
    double *sums;
    double chord; /* half the sphere's width along this row, in pixels */
} RunSum;

/* By Clenshaw's recurrence. */
static double chebyshev_value(const Chebyshev *series, double pixel) {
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

static Vec3 point_at(const RunSum *job, double pixel) {
    Vec3 x;
    lens_unproject(job->lens, (Point){job->run.start.x + pixel * job->run.step, job->run.start.y},
                   &x);
    return coast_frame(job->sum->coast, x);
}

typedef struct {
    Vec3 middle;
    double reach;
    int *far, *near; /* growing arrays of stretches */
} Tile;

/* Puts a stretch on the tile's far or near list. One that is near, and larger than the tile, is
 * opened instead. */
static void sort_stretch(const Coast *coast, Tile *tile, int index) {
    const Stretch *stretch = &coast->stretches[index];
    Point centre = stretch->centre;
    double reach = tile->reach * sqrt(1 + centre.x * centre.x + centre.y * centre.y);
    double needed = stretch->radius + SMOOTH_REACHES * reach;
    if (squared_gap(tile->middle, centre) > needed * needed) {
        arrput(tile->far, index);
    } else if (stretch->second_half && stretch->radius > reach) {
        sort_stretch(coast, tile, index + 1);
        sort_stretch(coast, tile, stretch->second_half);
    } else {
        arrput(tile->near, index);
    }
}

/* The series over a tile: that of the tile around it, plus the sum over the far stretches. */
static Chebyshev with_far(const RunSum *job, const Chebyshev *outer, Chebyshev series,
                          const int *far) {
    const double(*chebyshev)[ORDER] = job->sum->coast->chebyshev[ORDER];
    for (int k = 0; k < ORDER; k++) {
        double pixel = series.middle + series.half * chebyshev[1][k];
        double value = chebyshev_value(outer, pixel) +
                       sum_over(job->sum, point_at(job, pixel), far, (int)arrlen(far));
        for (int j = 0; j < ORDER; j++)
            series.terms[j] += value * chebyshev[j][k] * (j ? 2.0 : 1.0) / ORDER;
    }
    return series;
}

/* Near the horizon the map from pixels to the sphere is not smooth, so nothing may be
 * interpolated. */
static bool is_clear_of_horizon(const RunSum *job, const Chebyshev *series) {
    double across = job->run.start.x + series->middle * job->run.step - job->lens->centre.x;
    return job->chord - fabs(across) > SMOOTH_REACHES * series->half * job->run.step;
}

static void sum_tile(const RunSum *job, int first, int end, const Chebyshev *outer,
                     const int *stretches, int count) {
    const Coast *coast = job->sum->coast;
    if (count == 0 || end - first <= SMALLEST_TILE) {
        for (int i = first; i < end; i++)
            job->sums[i] =
                chebyshev_value(outer, i) +
                (count ? sum_over(job->sum, coast_frame(coast, job->points[i]), stretches, count)
                       : 0);
        return;
    }
    Chebyshev series = {(first + end - 1) / 2.0, (end - 1 - first) / 2.0, {0}};
    Tile tile = {.middle = point_at(job, series.middle)};
    if (is_clear_of_horizon(job, &series)) {
        tile.reach = fmax(vec3_distance(tile.middle, coast_frame(coast, job->points[first])),
                          vec3_distance(tile.middle, coast_frame(coast, job->points[end - 1])));
        for (int k = 0; k < count; k++) sort_stretch(coast, &tile, stretches[k]);
        stretches = tile.near;
        count = (int)arrlen(tile.near);
    }
    series = tile.far ? with_far(job, outer, series, tile.far) : *outer;
    sum_tile(job, first, (first + end) / 2, &series, stretches, count);
    sum_tile(job, (first + end) / 2, end, &series, stretches, count);
    arrfree(tile.far);
    arrfree(tile.near);
}

void sum_along(const Sum *sum, const Lens *lens, Run run, const Vec3 *points, double *sums) {
    double height = fabs(run.start.y - lens->centre.y);
    RunSum job = {sum,    lens, run,
                  points, sums, sqrt(fmax(0, (lens->radius - height) * (lens->radius + height)))};
    sum_tile(&job, 0, run.count, &(Chebyshev){.half = run.count}, (int[]){0}, 1);
}
