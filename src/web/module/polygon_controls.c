#include "polygon_controls.h"

#include "core/base/decimal.h"
#include "core/controller/commands.h"
#include "core/measure/reading.h"
#include "core/scene/edit.h"

#include <string.h>

enum { MOST_BARS = 8 };

/* True if a number within ± the limit was typed. */
static bool number_field(Form *form, const char *name, double *number, double limit) {
    const char *text = form_field(
        form, name, isnan(*number) ? "" : word("%.12g", *number + 0.0).text, name, false);
    if (!text) return false;
    double typed;
    const char *end = decimal_read(text + strspn(text, " "), &typed);
    controller_dismiss(form->controller);
    if (!end || end[strspn(end, " ")] || fabs(typed) > limit) {
        controller_say_why(
            form->controller, NOTE_WARNING, word("%s was not changed", name).text,
            word("write a number within ±%s, with a decimal point", rounded(limit, 3).text).text);
        return false;
    }
    *number = typed;
    return true;
}

static bool place_fields(Form *form, const char *whose, Vertex *place) {
    bool typed = number_field(form, word("Longitude of %s", whose).text, &place->lon, 360);
    typed |= number_field(form, word("Latitude of %s", whose).text, &place->lat, 90);
    if (typed) *place = vertex_from_lonlat(place->lon, place->lat);
    return typed;
}

void polygon_controls(Form *form, const BuiltIns *built_ins) {
    Controller *controller = form->controller;
    Scene *scene = &controller->scene;
    Choices choices = {0};
    choices_add(&choices, "Back to this page’s own", NULL);
    for (size_t k = 1; k < arrlenu(built_ins->scenes); k++)
        choices_add(&choices, built_ins->scenes[k].name, NULL);
    form_row(form, "polygon", "Polygon");
    int chosen = form_actions(form, "Presets", &choices, "");
    if (chosen >= 0) built_ins_open_preset(built_ins, controller, chosen);
    form_command(form, "new", "Draw", "");
    form_command(form, "shrink", "−", "sign");
    form_command(form, "grow", "+", "sign");
    size_t index = shown_vertex(scene);
    Vertex vertex = scene->shape->vertices[index];
    form_row(form, "vertex", word("%s at", symbol("v", index).text).text);
    if (place_fields(form, "the vertex", &vertex)) scene_move_vertex(scene, index, vertex);
    if (scene_has(scene, TAKES_VALUES)) {
        form_row(form, "value", "Its value");
        if (number_field(form, "Value at the vertex", &vertex.value, LARGEST_VALUE))
            scene_set_value(scene, index, vertex.value);
        form_command(form, "clear-values", "Clear all", "");
    }
    form_row(form, "vertices", "");
    form_command(form, "add-vertex", "Add vertex", "");
    form_command(form, "remove-vertex", word("Remove %s", symbol("v", index).text).text, "");
    bool pinned = scene->has_probe && scene_has(scene, TAKES_PROBE);
    const Command *pin = command_named(pinned ? "unpin" : "pin");
    if (form_button(form, "pin", pinned ? "Unpin x" : "Pin x", pin->tip, "",
                    command_enabled(pin, controller)))
        command_run(pin, controller);
}

static void show_totals(Form *form, const Reading *readings, int count) {
    const Scene *scene = &form->controller->scene;
    static const char *const NAMES[] = {"Σψ", "|Σψᵢvᵢ − x|", "Value"};
    for (int line = 0; line < 2 + (scene_has(scene, TAKES_VALUES) && scene->shape->has_values);
         line++) {
        form_line(form);
        form_cell(form, (TableCell){.text = NAMES[line]});
        for (const Reading *reading = readings; reading < readings + count; reading++)
            form_cell(
                form,
                (TableCell){
                    .text = !reading->has_values ? ""
                            : line == 0          ? fixed(reading->sum, 4).text
                            : line == 1
                                ? rounded(reading->residual, 2).text
                                : rounded(shape_interpolate(scene->shape, reading->psi), 5).text});
    }
}

static void show_readings(Form *form) {
    const Scene *scene = &form->controller->scene;
    Family families[MOST_FAMILIES];
    int count = scene_families(scene, families);
    Reading readings[MOST_FAMILIES];
    const Reading *leading = NULL;
    form_row(form, "readings", "");
    form_table(form, "The coordinates of x");
    form_line(form);
    form_cell(form, (TableCell){.text = scene->shape->count > MOST_BARS ? "The largest" : "At x"});
    for (int k = 0; k < count; k++) {
        readings[k] = reading_at(scene->shape, families[k], scene->probe);
        if (!leading && readings[k].has_values) leading = &readings[k];
        form_cell(form, (TableCell){.text = word("%s%s", family_name(families[k]).text,
                                                 readings[k].has_values ? ""
                                                 : readings[k].location == SPHBARY_OUTSIDE
                                                     ? ": outside"
                                                     : ": undefined")
                                                .text});
    }
    size_t vertices[MOST_BARS];
    size_t shown = leading ? reading_largest(leading, scene->shape->count, vertices, MOST_BARS) : 0;
    for (size_t i = 0; i < shown; i++) {
        form_line(form);
        form_cell(form, (TableCell){.text = symbol("ψ", vertices[i]).text});
        for (int k = 0; k < count; k++) {
            double psi = readings[k].has_values ? readings[k].psi[vertices[i]] : 0;
            form_cell(form, (TableCell){readings[k].has_values ? fixed(psi, 4).text : "",
                                        psi < 0 ? "negative" : "", .bar = CLAMP(psi, -1, 1)});
        }
    }
    if (leading) show_totals(form, readings, count);
    for (int k = 0; k < count; k++) reading_clear(&readings[k]);
}

void probe_controls(Form *form) {
    Scene *scene = &form->controller->scene;
    if (!scene->has_probe || !scene_has(scene, TAKES_PROBE)) return;
    Vertex x = vertex_from_direction(scene->probe);
    double unit = pow(10, CLAMP(ceil(2 - log10(scene->shape->radius)), 2, 12));
    x = vertex_from_lonlat(round(x.lon * unit) / unit, round(x.lat * unit) / unit);
    form_row(form, "probe", "x at");
    if (place_fields(form, "x", &x)) scene->probe = x.at;
    if (scene->shape->polygon) show_readings(form);
}
