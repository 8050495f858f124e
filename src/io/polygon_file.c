#include "polygon_file.h"

#include "core/base/decimal.h"
#include "io/formats/geojson.h"
#include "io/table/cell.h"

char *polygon_to_csv(const Shape *shape) {
    bool in_degrees = true;
    for (size_t i = 0; i < shape->count; i++)
        in_degrees &= vertex_is_in_degrees(&shape->vertices[i]);
    GString *csv = g_string_new(in_degrees ? "lon,lat" : "x,y,z");
    g_string_append(csv, shape->has_values ? ",value" : "");
    g_string_append(csv, shape->has_names ? ",name\n" : "\n");
    for (const Vertex *v = shape->vertices; v < shape->vertices + shape->count; v++) {
        if (in_degrees)
            g_string_append_printf(csv, "%s,%s", decimal(v->lon).text, decimal(v->lat).text);
        else
            g_string_append_printf(csv, "%s,%s,%s", decimal(v->at.x).text, decimal(v->at.y).text,
                                   decimal(v->at.z).text);
        if (shape->has_values) g_string_append_printf(csv, ",%s", decimal(v->value).text);
        if (shape->has_names) g_string_append_c(csv, ',');
        if (v->name) label_append_cell(csv, v->name);
        g_string_append_c(csv, '\n');
    }
    return g_string_free(csv, FALSE);
}

char *polygon_to_geojson(const Scene *scene) {
    const Shape *shape = scene->shape;
    AUTO_TEXT name = {0};
    text_append_quoted(&name, scene->name);
    GString *json = g_string_new("{\"type\": \"Feature\", \"properties\": {\"name\": ");
    g_string_append(json, name.chars);
    bool clockwise = shape->polygon && shape_winding(shape) < 0;
    if (clockwise) g_string_append(json, ", \"" REVERSED_PROPERTY "\": true");
    g_string_append(json, "}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[");
    for (size_t i = 0; i <= shape->count; i++) {
        const Vertex *v = &shape->vertices[i == 0 || i == shape->count ? 0
                                           : clockwise                 ? shape->count - i
                                                                       : i];
        g_string_append_printf(json, "%s\n  [%s, %s]", i ? "," : "", decimal(v->lon).text,
                               decimal(v->lat).text);
    }
    return g_string_free(g_string_append(json, "\n]]}}\n"), FALSE);
}
