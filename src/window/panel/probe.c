#include "probe.h"

#include "angles.h"
#include "core/base/decimal.h"
#include "core/controller/actions.h"
#include "core/measure/reading.h"
#include "window/say.h"
#include "window/ui/editor.h"

enum { MOST_BARS = 8 };
#define BAR_HEIGHT 12.0
#define NAME_WIDTH 62.0
#define SMALL_VALUE 0.15

/* One family's numbers, or the polyhedron's. */
typedef struct {
    const char *title;
    const double *values;
    Colour ink;
} BarSeries;

static void draw_bar(Ui *ui, Box cell, double value, Band range, Colour ink) {
    /* Unless all are small, the scale reaches 1, so that bars move and it does not. */
    if (range.high > SMALL_VALUE) range.high = fmax(range.high, 1);
    ui_text(ui, cut_right(&cell, 54), UI_SMALL(value < 0 ? NEGATIVE : INK), fixed(value, 4).text,
            1);
    double unit = cell.width / (range.high - range.low);
    double zero = cell.x - range.low * unit;
    ui_box(ui, (Box){zero + fmin(value, 0) * unit, cell.y + 1, fabs(value) * unit, cell.height - 2},
           value < 0 ? NEGATIVE : ink, NO_COLOUR, 0);
    ui_box(ui, (Box){zero, cell.y - SPACING / 2, 1, cell.height + SPACING}, FAINT, NO_COLOUR, 0);
}

static Box named_row(Ui *ui, Box *column, const char *name, double width) {
    Box row = cut_top(column, BAR_HEIGHT);
    ui_text(ui, cut_left(&row, width), UI_SMALL(MUTED), name, 0);
    return row;
}

static void draw_bars(Ui *ui, Box *column, const BarSeries series[2], int count,
                      const size_t *vertices, size_t shown, const char *const *letters) {
    Band range = {0, 1e-9};
    for (int k = 0; k < count; k++)
        for (size_t i = 0; series[k].values && i < shown; i++)
            range = (Band){fmin(range.low, series[k].values[vertices[i]]),
                           fmax(range.high, series[k].values[vertices[i]])};
    Box titles = count > 1 ? named_row(ui, column, "", NAME_WIDTH) : (Box){0};
    for (int k = 0; count > 1 && k < count; k++)
        ui_text(ui, cut_share(&titles, count - k), UI_SMALL(series[k].values ? MUTED : WARNING),
                series[k].values ? series[k].title : "undefined", 1);
    for (size_t i = 0; i < shown; i++) {
        Box row = named_row(ui, column,
                            letters[1] ? word("%s, %s", symbol(letters[0], vertices[i]).text,
                                              symbol(letters[1], vertices[i]).text)
                                             .text
                                       : symbol(letters[0], vertices[i]).text,
                            NAME_WIDTH);
        for (int k = 0; k < count; k++) {
            Box cell = cut_share(&row, count - k);
            if (series[k].values)
                draw_bar(ui, cell, series[k].values[vertices[i]], range, series[k].ink);
        }
    }
}

static void draw_totals(Ui *ui, const Scene *scene, Box *column, const Reading *readings, int count,
                        int columns) {
    enum { SUM, RESIDUAL, VALUE };
    static const char *const NAMES[] = {"Σψ", "|Σψᵢvᵢ − x|", "Value"};
    int last = scene_has(scene, TAKES_VALUES) && scene->shape->has_values ? VALUE : RESIDUAL;
    for (int line = SUM; line <= last; line++) {
        Box row = named_row(ui, column, NAMES[line], NAME_WIDTH + 20);
        row = (Box){row.x - 20, row.y, row.width + 20, row.height};
        for (int k = 0; k < count; k++) {
            Box cell = cut_share(&row, columns - k);
            const Reading *reading = &readings[k];
            Word number = line == SUM ? fixed(reading->sum, 4)
                          : line == RESIDUAL
                              ? rounded(reading->residual, 2)
                              : rounded(shape_interpolate(scene->shape, reading->psi), 5);
            if (reading->has_values) ui_text(ui, cell, UI_SMALL(INK), number.text, 1);
        }
    }
}

/* Many families leave room for one quantity: the selected one. */
static void draw_families(Ui *ui, const Scene *scene, Box *column, const Family *families,
                          int count) {
    double values[MOST_FAMILIES];
    Band range = {0, 1e-9};
    for (int k = 0; k < count; k++) {
        AUTO(reading_clear) Reading reading = reading_at(scene->shape, families[k], scene->probe);
        values[k] = !reading.has_values         ? NAN
                    : scene->vertex == SHOW_SUM ? reading.sum
                                                : reading.psi[scene->vertex];
        range = (Band){fmin(range.low, values[k]), fmax(range.high, values[k])};
    }
    ui_text(ui, cut_top(column, BAR_HEIGHT), UI_SMALL(MUTED),
            word("%s at x, in each family:", quantity_name(scene->vertex).text).text, 0);
    for (int k = 0; k < count; k++) {
        Box row = named_row(ui, column, family_name(families[k]).text, NAME_WIDTH);
        if (isnan(values[k])) ui_text(ui, row, UI_SMALL(WARNING), "undefined", 1);
        else draw_bar(ui, row, values[k], range, FIRST_FAMILY);
    }
}

static void draw_readings(Ui *ui, const Scene *scene, Box *column, const Family *families,
                          bool two) {
    size_t n = scene->shape->count;
    bool polyhedral = scene_has(scene, SHOWS_PHI);
    Reading readings[2] = {reading_at(scene->shape, families[0], scene->probe)};
    if (two) readings[1] = reading_at(scene->shape, families[1], scene->probe);
    g_autofree double *phi =
        polyhedral ? polyhedron_coordinates(scene->shape, families->weights, scene->probe) : NULL;
    const Word names[] = {family_name(families[0]), family_name(families[two])};
    const BarSeries series[] = {
        {phi ? "ψ" : names[0].text, readings[0].has_values ? readings[0].psi : NULL, FIRST_FAMILY},
        {phi ? "φ" : names[1].text,
         phi                      ? phi
         : readings[1].has_values ? readings[1].psi
                                  : NULL,
         phi ? MUTED : SECOND_FAMILY}};
    int count = two || phi ? 2 : 1;
    if (series[0].values || series[1].values) {
        size_t vertices[MOST_BARS];
        size_t shown = reading_largest(&readings[!series[0].values], n, vertices,
                                       n <= MOST_BARS ? MOST_BARS : MOST_BARS - 2);
        if (shown < n)
            ui_paragraph(ui, column, UI_SMALL(MUTED),
                         word("The %zu largest of %zu:", shown, n).text);
        draw_bars(ui, column, series, count, vertices, shown,
                  (const char *[]){"ψ", phi ? "φ" : NULL});
        for (size_t k = n; phi && k < n + 2; k++)
            ui_text(ui,
                    named_row(ui, column,
                              word("%s, at %s", symbol("φ", k).text, k == n ? "x" : "−x").text,
                              140),
                    UI_SMALL(phi[k] < 0 ? NEGATIVE : INK), fixed(phi[k], 4).text, 1);
        draw_totals(ui, scene, column, readings, 1 + two, count);
    } else {
        ui_paragraph(ui, column, UI_SMALL(WARNING),
                     readings->location == SPHBARY_OUTSIDE
                         ? "x is outside the polygon."
                         : word("%s is undefined at x.", names[0].text).text);
    }
    for (int k = 0; k < 2; k++) reading_clear(&readings[k]);
}

/* x is kept as a direction, from which 10° would come back as 9.999999999999998. */
static double tidy(double degrees) { return round(degrees * 1e12) / 1e12 + 0.0; }

static void show_angle(Ui *ui, Controller *controller, Box box, bool is_latitude) {
    Scene *scene = &controller->scene;
    Vertex x = vertex_from_direction(scene->probe);
    x = vertex_from_lonlat(tidy(x.lon), tidy(x.lat));
    double angle = is_latitude ? x.lat : x.lon;
    Word shown = word("%s° %c", fixed(fabs(angle), angle_decimals(scene->shape)).text,
                      (is_latitude ? "NS" : "EW")[angle < 0]);
    const char *text = ui_field(ui, box, is_latitude ? "x lat" : "x lon", shown.text,
                                decimal(angle).text, FIELD_RIGHT);
    if (!text) return;
    g_autoptr(GError) error = NULL;
    controller_dismiss(controller);
    if (angle_typed(text, is_latitude, &x, &error)) scene->probe = x.at;
    else say(controller, NOTE_WARNING, "x was not moved: %s.", error->message);
}

static void show_position(Ui *ui, Controller *controller, Box row) {
    const Scene *scene = &controller->scene;
    /* Fields would move with the lesson's words, as the check box would. */
    if (in_lesson(controller)) {
        Word place = place_name(scene->probe, angle_decimals(scene->shape));
        ui_text(ui, row, UI_TEXT(INK), word("x at %s", place.text).text, 0);
        return;
    }
    ui_text(ui, cut_left(&row, NAME_WIDTH), UI_TEXT(INK), "x at", 0);
    show_angle(ui, controller, cut_share(&row, 2), false);
    show_angle(ui, controller, row, true);
}

void panel_probe(Ui *ui, Controller *controller, Box *column) {
    const Scene *scene = &controller->scene;
    bool arrows = scene->arrows;
    /* In the lesson it would move with the words above it. */
    if (scene_has(scene, TAKES_ARROWS) && !in_lesson(controller) &&
        ui_check(ui, cut_top(column, 18), "Add up the arrows ψᵢvᵢ", &arrows,
                 "Head to tail from the centre, they end at x"))
        controller_set_view(controller, scene->view, arrows);
    show_position(ui, controller, cut_top(column, 22));
    Family families[MOST_FAMILIES];
    int count = scene_families(scene, families);
    if (count > 2 && scene->shape->polygon && shape_contains(scene->shape, scene->probe))
        draw_families(ui, scene, column, families, count);
    else if (scene->shape->polygon) draw_readings(ui, scene, column, families, count == 2);
    else
        ui_paragraph(ui, column, UI_SMALL(WARNING),
                     "It has no coordinates until the polygon is mended.");
}
