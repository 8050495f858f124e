#include "crs.h"

#include <string.h>

bool crs_is_geographic(const char *name) {
    /* The EPSG codes of the common datums in degrees. */
    static const int DATUMS[] = {4148, 4167, 4171, 4230, 4258, 4267, 4269, 4277, 4283,
                                 4326, 4490, 4612, 4617, 4674, 4979, 6318, 6668, 7844};
    const char *end = name + strlen(name) - g_str_has_suffix(name, "84h");
    const char *digits = end;
    while (digits > name && g_ascii_isdigit(digits[-1])) digits--;
    if (digits == end || strpbrk(name, "[+")) return false; /* a definition in WKT or for PROJ */
    gint64 code = g_ascii_strtoll(digits, NULL, 10);
    for (size_t i = 0; i < G_N_ELEMENTS(DATUMS); i++)
        if (code == DATUMS[i]) return true;
    /* CRS84 and its kin, and PostGIS's "unknown". */
    return ((code == 0 || code == 27 || code == 83 || code == 84) &&
            (strstr(name, "CRS") || strstr(name, "WGS"))) ||
           strcmp(name, "SRID=0") == 0;
}

bool crs_check(const char *name, const char *remedy, GError **error) {
    return crs_is_geographic(name) ||
           refuse(
               error,
               "the coordinate system \"%s\" is projected or unknown. Convert it to longitude and "
               "latitude, as with %s",
               excerpt(name).text, remedy);
}
