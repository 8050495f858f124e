#include "section_file.h"

#include "core/base/decimal.h"
#include "core/measure/profile.h"

bool section_to_csv(const Picture *picture, GString *csv, GError **error) {
    const Profile *profile = picture->variant->profile ? picture->variant->profile(picture) : NULL;
    if (!profile)
        return refuse(error, "only a section of a valid polygon is a table; " EITHER(
                                 "add --view section", "choose the view Section"));
    Family families[MOST_FAMILIES];
    g_string_append(csv, "arc,lon,lat");
    for (int k = 0; k < scene_families(&picture->scene, families); k++)
        g_string_append_printf(csv, ",%s", family_key(families[k]).text);
    for (size_t i = 0; i < arrlenu(profile->stations); i++) {
        const Station *station = &profile->stations[i];
        Vertex place = vertex_from_direction(station->at);
        g_string_append_printf(csv, "\n%s,%s,%s", decimal(station->arc / DEGREE).text,
                               decimal(place.lon).text, decimal(place.lat).text);
        for (int k = 0; k < profile->count; k++)
            g_string_append_printf(
                csv, ",%s", isnan(station->values[k]) ? "" : decimal(station->values[k]).text);
    }
    g_string_append_c(csv, '\n');
    return true;
}
