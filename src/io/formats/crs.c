#include "crs.h"

#include <string.h>

enum { NAIF_EARTH = 399 };

/* The number that ends a name such as "EPSG:4326" or "OGC:CRS84h"; or −1. */
static gint64 code_of(const char *name) {
    const char *end = name + strlen(name) - g_str_has_suffix(name, "84h");
    const char *digits = end;
    while (digits > name && g_ascii_isdigit(digits[-1])) digits--;
    if (digits == end || strpbrk(name, "[+")) return -1; /* a definition in WKT or for PROJ */
    return g_ascii_strtoll(digits, NULL, 10);
}

/* A code of the IAU is the body's NAIF number and two more digits, which are 00 to 02 for degrees
 * and higher for a projection. Returns the body of a system of degrees; or 0. */
static gint64 iau_body(const char *name) {
    gint64 code = code_of(name);
    return (strstr(name, "IAU") || strstr(name, "iau")) && code % 100 <= 2 ? code / 100 : 0;
}

bool crs_is_geographic(const char *name) {
    /* The EPSG codes of the common datums in degrees. */
    static const int DATUMS[] = {4148, 4167, 4171, 4230, 4258, 4267, 4269, 4277, 4283,
                                 4326, 4490, 4612, 4617, 4674, 4979, 6318, 6668, 7844};
    gint64 code = code_of(name);
    for (size_t i = 0; i < G_N_ELEMENTS(DATUMS); i++)
        if (code == DATUMS[i]) return true;
    /* CRS84 and its kin, and PostGIS's "unknown". */
    return ((code == 0 || code == 27 || code == 83 || code == 84) &&
            (strstr(name, "CRS") || strstr(name, "WGS"))) ||
           strcmp(name, "SRID=0") == 0 || iau_body(name) == NAIF_EARTH;
}

/* Esri's codes are those of PROJ's database. They are known by the number alone, since PostGIS and
 * some servers do not say whose it is, and EPSG has none so high. */
static bool is_degrees_of_another_body(const char *name) {
    static const int ESRI_RANGES[][2] = {{104872, 104879}, {104897, 104989}, {104993, 104999}};
    gint64 code = code_of(name);
    for (size_t i = 0; i < G_N_ELEMENTS(ESRI_RANGES); i++)
        if (code >= ESRI_RANGES[i][0] && code <= ESRI_RANGES[i][1]) return true;
    return iau_body(name) > 0 && iau_body(name) != NAIF_EARTH;
}

bool crs_check(const char *name, const char *remedy, bool *is_off_earth, GError **error) {
    if (is_degrees_of_another_body(name)) {
        *is_off_earth = true;
        return true;
    }
    return crs_is_geographic(name) ||
           refuse(error, "the coordinate system \"%s\" is projected or unknown. %s",
                  excerpt(name).text, remedy);
}
