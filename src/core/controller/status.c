#include "status.h"

#include "core/measure/reading.h"
#include "draft.h"
#include "pointer.h"

#include <string.h>

static void append_value(Text *text, const Scene *scene, Cell cell, Vec3 x) {
    Family family = cell.family;
    /* Leave out a value that would take so long that the pointer lags. */
    if ((double)scene->shape->count * family_facts(family)->cost > COSTLIEST_POINT) return;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, family, x);
    const View *view = scene_variant(scene);
    Readout readout =
        view->read_out
            ? view->read_out(scene, family, cell.vertex, x, reading.psi)
            : (Readout){quantity_name(cell.vertex),
                        reading_name(reading_of(&reading, scene->shape->count, cell.vertex))};
    if (!reading.has_values)
        text_append(text, "     %s is undefined here", family_name(family).text);
    else text_append(text, "     %s = %s", readout.name.text, readout.value.text);
    if (reading.has_values && (scene_comparison(scene) != COMPARE_OFF || scene_is_grid(scene)))
        text_append(text, " (%s)", family_name(family).text);
}

static void describe_hit(const Controller *controller, Hit hit, Text *text) {
    const Scene *scene = &controller->scene;
    const Lens *lens = &controller->picture.panes[hit.pane].lens;
    if (hit.kind == HIT_VERTEX || hit.kind == HIT_PROBE)
        text_append(text, "%s at ", hit.kind == HIT_PROBE ? "x" : symbol("v", hit.index).text);
    text_append(
        text, "%s",
        place_name(hit.at, (int)CLAMP(ceil(log10(lens->radius * DEGREE) + 0.5), 1, 12)).text);
    if (hit.kind == HIT_VERTEX || drafting(controller) || !hit_is_inside(hit, scene) ||
        controller_hides_readouts(controller))
        return;
    const Pane *pane = &controller->picture.panes[hit.pane];
    append_value(text, scene,
                 scene_is_grid(scene) && pane->vertex < (int)scene->shape->count
                     ? (Cell){pane->family, pane->vertex}
                     : (Cell){scene->family, scene->vertex},
                 hit.at);
    if (scene_comparison(scene) != COMPARE_OFF)
        append_value(text, scene, (Cell){scene->other, scene->vertex}, hit.at);
}

Hit status_hit(const Controller *controller, bool covered) {
    Hit hit = controller->drag.hit;
    if (hit.kind == HIT_NONE) return covered ? (Hit){.kind = HIT_NONE} : pointer_hit(controller);
    if (hit.kind == HIT_VERTEX) hit.at = shape_at(controller->scene.shape, hit.index);
    if (hit.kind == HIT_PROBE) hit.at = controller->scene.probe;
    Vec3 handles[MOST_VIEW_HANDLES];
    if (hit.kind == HIT_HANDLE && controller->drag.gestures->handles(&controller->scene, handles))
        hit.at = handles[hit.index];
    return hit;
}

const char *status_hint(const Controller *controller, Hit hit, bool exact) {
    if (!exact) return "Refining…";
    if (dragging(controller)) return "Esc cancels";
    if (drafting(controller))
        return draft_would_close(controller) ? "Click to close the polygon"
                                             : "Click to place a vertex, drag to turn";
    const Gestures *gestures = controller->scene.view->gestures;
    switch (hit_effect(hit, &controller->scene, controller->held)) {
    case MOVES_VERTEX: return "Drag to move it, click to select it";
    case MOVES_PROBE: return "Drag to move it";
    case MOVES_POLYGON:
        return controller->held.shift ? "Drag to move the polygon, wheel to scale it"
                                      : "Drag to move the polygon, double-click to add a vertex";
    case SCALES_POLYGON: return "Drag to scale the polygon";
    case SLIDES: return "Drag to take the scene there";
    case MOVES_HANDLE: return gestures->handle_hint;
    case DRAWS_STROKE: return hit.kind == HIT_EDGE ? gestures->edge_hint : gestures->stroke_hint;
    default:
        return hit_is_inside(hit, &controller->scene) ? "Click to pin a point"
                                                      : "Drag to turn, wheel to zoom";
    }
}

void status_write(const Controller *controller, Hit hit, Text *text) {
    if (hit.on_sphere) describe_hit(controller, hit, text);
    else if (drafting(controller))
        text_append(text, "Arrows aim, Space places a vertex, Enter closes the polygon.");
    else text_append(text, "Drag a vertex, and the picture follows. Press ? for help.");
}
