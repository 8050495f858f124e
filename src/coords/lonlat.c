/* Degrees to vectors and back. */
#include "sphbary.h"
#include "vec3.h"

/* Reducing in degrees is exact, so that 90° has the cosine 0 and 190° is the same as −170°. */
static void sine_and_cosine(double degrees, double *sine, double *cosine) {
    int quadrant = 0;
    double rest = remquo(degrees, 90, &quadrant) * DEGREE;
    /* At 45° the two would differ in the last bit, and the result depend on the quadrant. */
    double c = cos(rest);
    double s = fabs(rest) == 45 * DEGREE ? copysign(c, rest) : sin(rest);
    const double cycle[4] = {s, c, -s, -c};
    *sine = cycle[(unsigned)quadrant % 4];
    *cosine = cycle[((unsigned)quadrant + 1) % 4];
}

void sphbary_from_lonlat(double lon, double lat, double xyz[3]) {
    double sin_lon;
    double cos_lon;
    double sin_lat;
    double cos_lat;
    sine_and_cosine(lon, &sin_lon, &cos_lon);
    sine_and_cosine(lat, &sin_lat, &cos_lat);
    /* Adding zero turns −0 into 0. */
    vec3_store((Vec3){cos_lat * cos_lon + 0.0, cos_lat * sin_lon + 0.0, sin_lat + 0.0}, xyz);
}

void sphbary_to_lonlat(const double xyz[3], double *lon, double *lat) {
    *lon = atan2(xyz[1], xyz[0]) / DEGREE;
    *lat = atan2(xyz[2], hypot(xyz[0], xyz[1])) / DEGREE;
}

void sphbary_from_lonlat_batch(const double *lonlat, size_t point_count, double *xyz) {
    for (size_t k = 0; k < point_count; k++)
        sphbary_from_lonlat(lonlat[2 * k], lonlat[2 * k + 1], &xyz[3 * k]);
}

void sphbary_to_lonlat_batch(const double *xyz, size_t point_count, double *lonlat) {
    for (size_t k = 0; k < point_count; k++)
        sphbary_to_lonlat(&xyz[3 * k], &lonlat[2 * k], &lonlat[2 * k + 1]);
}
