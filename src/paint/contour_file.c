/* Writes a picture's contour lines over the whole polygon as GeoJSON (RFC 7946), with one
 * feature for each level of each quantity shown.
 *
 * The tracer gives lines of points on the sphere, but GeoJSON joins points by straight lines in
 * longitude and latitude. So a step that spans more than a degree of longitude is halved, with
 * the new point moved onto the level. A step across the antimeridian is cut there (§3.1.9), at a
 * latitude found by bisection along the contour. Each point is evaluated again from the very
 * numbers that are written, and is left out if it misses its level. */

#include "core/base/decimal.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/family_text.h"
#include "core/trace/contour.h"
#include "drawing.h"

#include <string.h>

/* In degrees. */
#define LONGEST_LON_STEP 1.0
/* How far a written point's value may be from its level, for levels up to 100. */
#define PROMISED_ERROR 1e-6

typedef struct {
    const Sampler *sampler;
    double level;
    GString *lines, *line;
    int line_count, point_count;
    Vertex last;
} LineWriter;

static void end_line(LineWriter *writer) {
    if (writer->point_count >= 2)
        g_string_append_printf(writer->lines, "%s[%s]", writer->line_count++ ? ",\n" : "",
                               writer->line->str);
    g_string_truncate(writer->line, 0);
    writer->point_count = 0;
}

/* Adds a point if it is on the level. Beside a pole of the formula, the tracer sees a change of
 * sign although the level is never met. The line is broken there. */
static void write_point(LineWriter *writer, double lon, double lat) {
    double error =
        fabs(sampler_at(writer->sampler, vertex_from_lonlat(lon, lat).at) - writer->level);
    bool repeats = writer->point_count > 0 && writer->last.lon == lon && writer->last.lat == lat;
    writer->last.lon = lon;
    writer->last.lat = lat;
    bool on_level = error <= PROMISED_ERROR / 2 * fmax(1, fabs(writer->level) / 100);
    if (!on_level && sampler_has_poles(writer->sampler)) end_line(writer);
    if (on_level && !repeats)
        g_string_append_printf(writer->line, "%s[%s,%s]", writer->point_count++ ? "," : "",
                               decimal(lon).text, decimal(lat).text);
}

static Vec3 halfway(const LineWriter *writer, Vec3 from, Vec3 to) {
    Vec3 middle = arc_point(from, to, 0.5);
    contour_midpoint(writer->sampler, writer->level, from, to, 0, &middle);
    return middle;
}

static bool on_antimeridian(Vertex point) { return fabs(point.lon) > 180 - 1e-13; }

static double antimeridian_latitude(const LineWriter *writer, Vec3 from, Vec3 to) {
    for (int step = 0; step < 64 && vec3_distance(from, to) > 1e-15; step++) {
        Vec3 middle = halfway(writer, from, to);
        *((middle.y < 0) == (from.y < 0) ? &from : &to) = middle;
    }
    return vertex_from_direction(to).lat;
}

static void write_step(LineWriter *writer, Vertex from, Vertex to, int depth) {
    if (depth > 0 && fabs(remainder(to.lon - from.lon, 360)) > LONGEST_LON_STEP) {
        Vertex middle = vertex_from_direction(halfway(writer, from.at, to.at));
        write_step(writer, from, middle, depth - 1);
        write_step(writer, middle, to, depth - 1);
        return;
    }
    /* A point on the antimeridian counts to the side of its neighbour. */
    if (on_antimeridian(from)) from.lon = copysign(180, to.lon);
    if (on_antimeridian(to)) to.lon = copysign(180, from.lon);
    if (writer->last.lon != from.lon) end_line(writer);
    write_point(writer, from.lon, from.lat);
    if (fabs(to.lon - from.lon) > 180) {
        double lat = antimeridian_latitude(writer, from.at, to.at);
        write_point(writer, copysign(180, from.lon), lat);
        end_line(writer);
        write_point(writer, copysign(180, to.lon), lat);
    }
    write_point(writer, to.lon, to.lat);
}

static void write_properties(GString *json, const Sampler *sampler, double level) {
    Family family = sampler->family;
    Word method =
        family_has_function(family) ? word("null") : word("\"%s\"", method_key((int)family.method));
    g_string_append_printf(json, "\"level\":%s,\"method\":%s,\"weights\":\"%s\",\"vertex\":",
                           decimal(level).text, method.text, weights_key(family).text);
    g_string_append(json, sampler->interpolates         ? "\"value\""
                          : sampler->is_least           ? "\"min\""
                          : sampler->vertex == SHOW_SUM ? "\"sum\""
                                                        : decimal(sampler->vertex + 1).text);
    if (sampler->measure == MEASURE_STEEPNESS) g_string_append(json, ",\"quantity\":\"gradient\"");
    if (*sampler->minus) g_string_append(json, ",\"quantity\":\"error\"");
    if (sampler->subtracts)
        g_string_append_printf(json, ",\"minus\":\"%s\"", family_key(sampler->other).text);
}

/* The level to trace for the one that is asked for. The least or greatest value, such as 0 or 1,
 * is reached only on the outline or at a point, where there is no crossing to find. Its line is
 * traced just inside the range. */
static double traceable(double level, const Survey *survey) {
    double nudge = fmin(PROMISED_ERROR / 10, (survey->high.value - survey->low.value) / 1e3);
    if (fabs(level - survey->low.value) < 1e-12) return level + nudge;
    return fabs(level - survey->high.value) < 1e-12 ? level - nudge : level;
}

/* False if the level has no line. */
static bool write_level(GString *json, const RefinedMesh *refined, double level, double traced) {
    g_autoptr(GString) lines = g_string_new(NULL);
    g_autoptr(GString) line = g_string_new(NULL);
    LineWriter writer = {refined->sampler, traced, lines, line, .last.lon = NAN};
    Contour contour = contour_trace(refined, traced);
    for (size_t k = 0; k < arrlenu(contour.lines); k++) {
        const Vec3 *points = contour.lines[k];
        for (size_t i = 1; i < arrlenu(points); i++)
            write_step(&writer, vertex_from_direction(points[i - 1]),
                       vertex_from_direction(points[i]), 20);
        end_line(&writer);
    }
    contour_clear(&contour);
    if (writer.line_count == 0) return false;
    g_string_append_printf(json, "%s\n{\"type\":\"Feature\",\"properties\":{",
                           json->str[json->len - 1] == '[' ? "" : ",");
    write_properties(json, refined->sampler, level);
    bool several = writer.line_count > 1;
    g_string_append_printf(
        json, "},\"geometry\":{\"type\":\"%sLineString\",\"coordinates\":%s%s%s}}",
        several ? "Multi" : "", several ? "[" : "", lines->str, several ? "]" : "");
    return true;
}

/* The lowest and the highest border of a colour map are left out, since no line is drawn there. */
static Borders levels_of(const Ramp *ramp) {
    Borders borders = bands_borders(&ramp->bands);
    if (ramp->kind != RAMP_STEPS) return borders;
    borders.count = MAX(0, borders.count - 2);
    memmove(borders.at, borders.at + 1, borders.count * sizeof *borders.at);
    return borders;
}

/* `notices` may be null. */
static void write_quantity(GString *json, const Scene *scene, const Sampler *sampler,
                           const Survey *survey, const Borders *levels, GPtrArray *notices) {
    RefinedMesh refined = refined_mesh_new(
        sampler, survey_seeded(survey, detail_for_shape(scene->shape)), levels->at, levels->count);
    for (const double *level = levels->at; level < levels->at + levels->count; level++)
        if (!write_level(json, &refined, *level, traceable(*level, survey)) && notices)
            notice(notices, "level %s does not occur in %s%s%s, so it has no feature",
                   decimal(*level).text, family_name(sampler->family).text,
                   sampler->subtracts ? " minus " : "",
                   sampler->subtracts ? family_name(sampler->other).text : "");
    refined_mesh_clear(&refined);
}

/* The levels are the picture's if `bands` is null. */
static bool write_features(const Picture *picture, const Bands *bands, GString *json,
                           GPtrArray *notices, GError **error) {
    const Pane *first = picture->panes;
    if (first->layer_count == 0 || first->ramp.kind == RAMP_BLEND)
        return refuse(error, "this picture has no contour lines; they need a valid polygon, in the "
                             "view of contours or of interpolated values");
    if (!bands && picture->bands_miss)
        notice(notices, "none of the default levels occurs, so round ones were chosen");
    g_string_append(json, "{\"type\":\"FeatureCollection\",\"features\":[");
    /* A third pane only overlays the first two. */
    for (const Pane *pane = first; pane < first + MIN(picture->pane_count, picture->searches.count);
         pane++) {
        Borders levels = bands ? bands_borders(bands) : levels_of(&pane->ramp);
        for (int k = 0; k < pane->layer_count; k++)
            write_quantity(json, &picture->scene, &pane->layers[k], &pane->surveys[k], &levels,
                           bands ? notices : NULL);
    }
    g_string_append(json, "\n]}\n");
    return true;
}

/* Contour lines are data, so their levels do not follow the automatic defaults of a picture. */
bool write_contours(Export *export, GError **error) {
    const Bands *bands = &export->scene->bands;
    Scene shown = *export->scene;
    scene_drop_defaults(&shown);
    bool users_levels = export->options.levels_given || scene_lists_levels(&shown) ||
                        (scene_shows_bands(&shown) && !bands_equal(bands, &PAPER_BANDS));
    /* Tracing reports each of the user's levels that does not occur, so the picture need not. */
    if (users_levels) shown.bands = PAPER_BANDS;
    export->picture->as_data = true;
    compose_export(export, &shown);
    /* Automatic levels depend on what is in view, and so on the layout. */
    fit_picture(export->picture, false, export->options);
    return write_features(export->picture, users_levels ? bands : NULL, export->bytes,
                          export->notices, error);
}
