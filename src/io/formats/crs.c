#include "crs.h"

#include <string.h>

bool crs_check(const char *name, const char *remedy, GError **error) {
    /* CRS84 and its kin, "unknown", and the EPSG codes of the common datums in degrees. */
    static const int GEOGRAPHIC[] = {0,    27,   83,   84,   4148, 4167, 4171, 4230,
                                     4258, 4267, 4269, 4277, 4283, 4326, 4490, 4612,
                                     4617, 4674, 4979, 6318, 6668, 7844};
    const char *end = name + strlen(name) - g_str_has_suffix(name, "84h");
    const char *code = end;
    while (code > name && g_ascii_isdigit(code[-1])) code--;
    for (size_t i = 0;
         code < end && !strchr(name, '[') && !strchr(name, '+') && i < G_N_ELEMENTS(GEOGRAPHIC);
         i++)
        if (g_ascii_strtoll(code, NULL, 10) == GEOGRAPHIC[i] &&
            (GEOGRAPHIC[i] >= 1000 || strstr(name, "CRS") || strstr(name, "WGS") ||
             strcmp(name, "SRID=0") == 0))
            return true;
    return refuse(
        error,
        "the coordinate system \"%s\" is projected or unknown. Convert it to longitude and "
        "latitude, as with %s",
        excerpt(name).text, remedy);
}
