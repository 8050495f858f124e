#include "angles.h"

#include "core/base/number.h"
#include "io/formats/ring.h"

int angle_decimals(const Shape *shape) {
    return (int)CLAMP(ceil(1.5 - log10(shape->radius)), 2, 9);
}

bool angle_typed(const char *text, bool is_latitude, Vertex *place, GError **error) {
    Number number;
    if (!number_read(text, &number))
        return refuse(error, "“%s” is not a number", excerpt(text).text);
    if (number.compass && (number.compass == 'N' || number.compass == 'S') != is_latitude)
        return refuse(error, "“%s” belongs in the other column", excerpt(text).text);
    return vertex_from_degrees(is_latitude ? place->lon : number.value,
                               is_latitude ? number.value : place->lat, place, NULL) ||
           refuse(error, "a %s",
                  is_latitude ? "latitude lies between −90 and 90"
                              : "longitude lies between −180 and 360");
}
