/* What the pointer is over. */
#include "app.h"

#include "core/measure/reading.h"

#include <string.h>

static void ring(App *app, const Pane *pane, Vec3 at, double radius) {
    Point place = lens_project(&pane->lens, at);
    if (box_contains(pane->lens.box, place))
        ui_box(&app->ui, box_around(place, 2 * radius, 2 * radius), faded(ACCENT, 0.13F),
               faded(ACCENT, 0.6F), radius);
}

static void append_value(GString *text, const Scene *scene, Family family, Vec3 x) {
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, family, x);
    bool valued = scene->view == view_named("interpolation") && scene->shape->has_values;
    double value = scene->vertex == SHOW_SUM ? reading.sum : reading.psi[scene->vertex];
    if (valued) value = shape_interpolate(scene->shape, reading.psi);
    if (!reading.has_values)
        g_string_append_printf(text, "     %s is undefined here", family_name(family));
    else
        g_string_append_printf(text, "     %s = %s",
                               valued ? "value" : quantity_name(scene->vertex).text,
                               valued               ? rounded(value, 6).text
                               : fabs(value) < 1e-3 ? rounded(value, 3).text
                                                    : fixed(value, 5).text);
    if (reading.has_values && scene_comparison(scene) != COMPARE_OFF)
        g_string_append_printf(text, " (%s)", family_name(family));
}

static void describe_grip(const App *app, Grip grip, GString *text) {
    const Scene *scene = &app->scene;
    const Lens *lens = &app->renderer.picture.panes[grip.pane].lens;
    if (grip.kind == GRIP_VERTEX || grip.kind == GRIP_PROBE)
        g_string_append_printf(text, "%s at ",
                               grip.kind == GRIP_PROBE ? "x" : symbol("v", grip.index).text);
    g_string_append(
        text,
        place_name(grip.at, (int)CLAMP(ceil(log10(lens->radius * DEGREE) + 0.5), 1, 12)).text);
    if (grip.kind == GRIP_VERTEX || scene->view == view_named("deformation") ||
        !shape_contains(scene->shape, grip.at))
        return;
    append_value(text, scene, scene->family, grip.at);
    if (scene_comparison(scene) != COMPARE_OFF) append_value(text, scene, scene->other, grip.at);
}

static Grip current_grip(const App *app) {
    Grip grip = app->drag.grip;
    if (grip.kind == GRIP_NONE)
        return app->ui.covers_pointer || app->dialog ? (Grip){.kind = GRIP_NONE}
                                                     : grip_at(app, app->pointer);
    if (grip.kind == GRIP_VERTEX) grip.at = shape_at(app->scene.shape, grip.index);
    if (grip.kind == GRIP_PROBE) grip.at = app->scene.probe;
    return grip;
}

static const char *hint(const App *app, Grip grip) {
    if (!renderer_is_exact(&app->renderer)) return "Refining…";
    if (app->drag.grip.kind != GRIP_NONE) return "Esc cancels";
    if (grip.kind == GRIP_VERTEX) return "Drag to move it, click to select it";
    if (grip.kind == GRIP_EDGE) return "Double-click to add a vertex";
    if (grip.kind == GRIP_PROBE) return "Drag to move it";
    if (grip.on_sphere && app->scene.view != view_named("deformation") &&
        shape_contains(app->scene.shape, grip.at))
        return "Click to pin a point";
    return "Drag to turn, wheel to zoom";
}

static const char *advice(const Scene *scene) {
    if (scene->family.weights != SPHBARY_WC || scene->family.method == SPHBARY_NC ||
        scene->view != view_named("contours") || scene->comparison != COMPARE_OFF)
        return "Drag a vertex, and the picture follows. Press ? for help.";
    return strcmp(scene->name, "wide") == 0
               ? "CF-WC equals CC-WC wherever CC is defined."
               : "CF-WC equals CC-WC wherever CC is defined. The preset “wide” tells them apart.";
}

void status_show(App *app, Box box) {
    Ui *ui = &app->ui;
    Grip grip = current_grip(app);
    bool handle = grip.kind == GRIP_VERTEX || grip.kind == GRIP_PROBE;
    if (handle) ring(app, &app->renderer.picture.panes[grip.pane], grip.at, 11);
    if (handle != app->cursor && app->cursors[handle]) SDL_SetCursor(app->cursors[handle]);
    app->cursor = handle;
    if (app->presents) return;

    ui_box(ui, (Box){box.x, box.y, box.width, 1}, HEX(0xECEEF2), NO_COLOUR, 0);
    Box line = {box.x + 12, box.y, box.width - 24, box.height};
    g_autoptr(GString) text = g_string_new(grip.on_sphere ? "" : advice(&app->scene));
    if (grip.on_sphere) describe_grip(app, grip, text);
    if (line.width > typesetter_measure(ui->type, UI_SMALL(INK), text->str).x + 230)
        ui_text(ui, line, UI_SMALL(MUTED), hint(app, grip), 1);
    ui_text(ui, line, UI_SMALL(grip.on_sphere ? INK : MUTED), text->str, 0);
}
