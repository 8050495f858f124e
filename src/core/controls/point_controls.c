/* The pinned point x: where it is, and the table of its coordinates. */
#include "core/base/decimal.h"
#include "core/measure/reading.h"
#include "describing.h"

enum { MOST_BARS = 8 };

/* Unless all values are below this, the bars' scale reaches 1, so that it stays fixed as x moves.
 */
#define SMALL_VALUE 0.15

/* A column of the table: one family's ψ; or φ, the 3D coordinates of the centre in the
 * polyhedron from which NC takes its ψ. */
typedef struct {
    Word title;
    const double *values; /* null where they are undefined */
} Column;

/* The range of the bars, made wide enough for one more value. */
static Band widened(Band range, double value) {
    return (Band){fmin(range.low, value),
                  fmax(range.high, value > SMALL_VALUE ? fmax(value, 1) : value)};
}

static void add_bar(Controls *controls, double value, Band range, int series) {
    double span = range.high - range.low;
    add_control(controls,
                (Control){CONTROL_TEXT, "", fixed(value, 4).text,
                          .tone = value < 0 ? TONE_NEGATIVE : TONE_PLAIN,
                          .bar = {series, -range.low / span, (value - range.low) / span}});
}

static void add_named_row(Controls *controls, const char *name) {
    add_table_row(controls, TABLE_OF_NUMBERS, false);
    add_text(controls, TONE_NOTE, name);
}

static void describe_bars(Controls *controls, const Column *columns, int count,
                          const size_t *vertices, size_t shown, bool has_phi) {
    Band range = {0, 1e-9};
    for (int k = 0; k < count; k++)
        for (size_t i = 0; columns[k].values && i < shown; i++)
            range = widened(range, columns[k].values[vertices[i]]);
    add_table_row(controls, TABLE_OF_NUMBERS, true);
    add_text(controls, TONE_NOTE, "At x");
    for (int k = 0; k < count; k++)
        add_text(controls, columns[k].values ? TONE_NOTE : TONE_WARNING,
                 columns[k].values ? columns[k].title.text : "undefined");
    for (size_t i = 0; i < shown; i++) {
        Word psi = symbol("ψ", vertices[i]);
        add_named_row(controls, has_phi
                                    ? word("%s, %s", psi.text, symbol("φ", vertices[i]).text).text
                                    : psi.text);
        for (int k = 0; k < count; k++)
            if (columns[k].values) add_bar(controls, columns[k].values[vertices[i]], range, k + 1);
            else add_text(controls, TONE_PLAIN, "");
    }
}

/* The polyhedron has two vertices more than the polygon: x and −x. */
static void describe_apexes(Controls *controls, const double *phi, size_t count) {
    for (size_t k = count; k < count + 2; k++) {
        add_named_row(controls,
                      word("%s, at %s", symbol("φ", k).text, k == count ? "x" : "−x").text);
        add_text(controls, TONE_PLAIN, "");
        add_text(controls, phi[k] < 0 ? TONE_NEGATIVE : TONE_PLAIN, fixed(phi[k], 4).text);
    }
}

/* The checks that a reader would make, and the quantity that the view shows if that is no ψ. */
static void describe_totals(Controls *controls, const Family *families, const Reading *readings,
                            int count) {
    const Scene *scene = &controls->controller->scene;
    const View *view = scene_variant(scene);
    add_named_row(controls, "Σψ");
    for (int k = 0; k < count; k++)
        add_text(controls, TONE_PLAIN,
                 readings[k].has_values ? fixed(readings[k].sum, 4).text : "");
    add_named_row(controls, "|Σψᵢvᵢ − x|");
    for (int k = 0; k < count; k++)
        add_text(controls, TONE_PLAIN,
                 readings[k].has_values ? rounded(readings[k].residual, 2).text : "");
    for (int k = 0; view->read_out && k < count; k++) {
        Readout readout =
            view->read_out(scene, families[k], scene->vertex, scene->probe, readings[k].psi);
        if (k == 0) add_named_row(controls, readout.name.text);
        add_text(controls, TONE_PLAIN, readings[k].has_values ? readout.value.text : "");
    }
}

/* For one family or two: a row for each vertex, or for those with the largest coordinates. */
static void describe_readings(Controls *controls, const Family *families, int count) {
    const Scene *scene = &controls->controller->scene;
    size_t n = scene->shape->count;
    Reading readings[2] = {0};
    Column columns[2] = {0};
    for (int k = 0; k < count; k++) {
        readings[k] = reading_at(scene->shape, families[k], scene->probe);
        columns[k] =
            (Column){family_name(families[k]), readings[k].has_values ? readings[k].psi : NULL};
    }
    AUTO_FREE double *phi =
        scene_has(scene, SHOWS_PHI)
            ? polyhedron_coordinates(scene->shape, families->weights, scene->probe)
            : NULL;
    if (!columns[0].values && !columns[1].values) {
        add_paragraph(controls, TONE_WARNING,
                      readings->location == SPHBARY_OUTSIDE
                          ? "x is outside the polygon."
                          : word("%s is undefined at x.", columns->title.text).text);
    } else {
        size_t vertices[MOST_BARS];
        size_t shown = reading_largest(&readings[!columns[0].values], n, vertices,
                                       n <= MOST_BARS ? MOST_BARS : MOST_BARS - 2);
        if (shown < n)
            add_paragraph(controls, TONE_NOTE, word("The %zu largest of %zu:", shown, n).text);
        if (phi) columns[0].title = word("ψ");
        if (phi) columns[1] = (Column){word("φ"), phi};
        describe_bars(controls, columns, phi ? 2 : count, vertices, shown, phi);
        if (phi) describe_apexes(controls, phi, n);
        describe_totals(controls, families, readings, count);
    }
    for (int k = 0; k < count; k++) reading_clear(&readings[k]);
}

/* Many families leave room for one quantity: the selected one. */
static void describe_families(Controls *controls, const Family *families, int count) {
    const Scene *scene = &controls->controller->scene;
    const View *view = scene_variant(scene);
    Readout readouts[MOST_FAMILIES];
    double values[MOST_FAMILIES];
    Band range = {0, 1e-9};
    for (int k = 0; k < count; k++) {
        AUTO(reading_clear) Reading reading = reading_at(scene->shape, families[k], scene->probe);
        values[k] =
            !reading.has_values ? NAN : reading_of(&reading, scene->shape->count, scene->vertex);
        range = widened(range, values[k]);
        readouts[k] = view->read_out ? view->read_out(scene, families[k], scene->vertex,
                                                      scene->probe, reading.psi)
                                     : (Readout){.name = quantity_name(scene->vertex)};
    }
    add_table_row(controls, TABLE_OF_NUMBERS, true);
    add_text(controls, TONE_NOTE, "Family");
    add_text(controls, TONE_NOTE, word("%s at x", readouts->name.text).text);
    for (int k = 0; k < count; k++) {
        add_named_row(controls, family_name(families[k]).text);
        if (isnan(values[k])) add_text(controls, TONE_WARNING, "undefined");
        else if (view->read_out) add_text(controls, TONE_PLAIN, readouts[k].value.text);
        else add_bar(controls, values[k], range, 1);
    }
}

static void type_probe(Controller *controller, size_t axis, const char *typed) {
    controller_type_probe(controller, (PlaceAxis)axis, typed);
}

static void add_angle(Controls *controls, const char *name, double angle, const char compass[2],
                      PlaceAxis axis) {
    int decimals = angle_decimals(controls->controller->scene.shape);
    Word shown = word("%s° %c", fixed(fabs(angle), decimals).text, compass[angle < 0]);
    add_control(controls,
                (Control){CONTROL_FIELD, name, shown.text, .text = decimal(angle).text,
                          .is_number = true, .action = {.run = type_probe, .index = axis}});
}

/* In a lesson this comes under the step's text, whose height varies. Controls would move under the
 * pointer there, so it is only text. */
static void describe_position(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    if (in_lesson(controls->controller)) {
        Word place = place_name(scene->probe, angle_decimals(scene->shape));
        add_paragraph(controls, TONE_PLAIN, word("x at %s", place.text).text);
        return;
    }
    if (scene_has(scene, TAKES_ARROWS)) {
        add_row(controls, NULL);
        add_setting(controls, "arrows",
                    (Control){.tip = "Head to tail from the centre, they end at x"});
    }
    Vertex x = probe_place(scene);
    add_row(controls, "x at");
    add_angle(controls, "Longitude of x", x.lon, "EW", AXIS_LONGITUDE);
    add_angle(controls, "Latitude of x", x.lat, "NS", AXIS_LATITUDE);
}

void describe_point(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    Family families[MOST_FAMILIES] = {0};
    int count = scene_family_count(scene);
    for (int k = 0; k < count; k++) families[k] = scene_family(scene, k);
    describe_position(controls);
    if (!scene->shape->polygon)
        add_paragraph(controls, TONE_WARNING, "It has no coordinates until the polygon is mended.");
    else if (count > 2 && shape_contains(scene->shape, scene->probe))
        describe_families(controls, families, count);
    else describe_readings(controls, families, count == 2 ? 2 : 1);
}
