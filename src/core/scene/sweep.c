#include "sweep.h"

#include "core/base/decimal.h"
#include "edit.h"
#include "motion.h"

#include <string.h>

static const char *after(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

bool sweep_read(const char *text, Sweep *sweep, Text *reason) {
    const char *scales = after(text, "scale=");
    const char *range = scales ? scales : after(text, "p=");
    sweep->kind = scales ? OVER_SCALE : range ? OVER_POWER : OVER_SCENE;
    sweep->path = after(text, "to=");
    sweep->from = 0;
    sweep->to = 1;
    if (sweep->path && *sweep->path) return true;
    const char *colon = range ? decimal_read(range, &sweep->from) : NULL;
    const char *end = colon && *colon == ':' ? decimal_read(colon + 1, &sweep->to) : NULL;
    if (!end || *end)
        return REFUSE(reason,
                      "what moves is given as scale=1:0.01, p=-1:3 or to=FILE, not as \"%s\"",
                      excerpt(text).text);
    if (sweep->from == sweep->to)
        return REFUSE(reason, "the two ends are equal, so nothing would move");
    if (scales) return fmin(sweep->from, sweep->to) > 0 || REFUSE(reason, "a scale is more than 0");
    return fmax(fabs(sweep->from), fabs(sweep->to)) <= SPHBARY_MAX_POWER ||
           REFUSE(reason, "the power is a number from -%d to %d", SPHBARY_MAX_POWER,
                  SPHBARY_MAX_POWER);
}

static Family with_power(Family family, double power) {
    family.weights = SPHBARY_POWER;
    family.power = power;
    return family;
}

void scene_set_power(Scene *scene, double power) {
    for (Family *listed = scene->grid.families;
         listed < scene->grid.families + scene->grid.family_count; listed++)
        if (family_has_power(*listed)) listed->power = power;
    if (scene_lists_families(scene) || !family_exists(with_power(scene->family, power))) return;
    if (scene->comparison != COMPARE_OFF && weights_equal(scene->other, scene->family) &&
        family_exists(with_power(scene->other, power)))
        scene->other = with_power(scene->other, power);
    scene->family = with_power(scene->family, power);
}

bool sweep_check(const Sweep *sweep, const Scene *start, Text *reason) {
    if (!start->shape->polygon) return REFUSE(reason, "the polygon must be valid at the start");
    for (int k = 0; k < 2 && sweep->kind == OVER_SCALE; k++) {
        AUTO(scene_clear) Scene scaled = scene_copy(start);
        double factor = k ? sweep->to : sweep->from;
        if (factor != 1 && !scene_scale(&scaled, start, factor))
            return REFUSE(reason, "at a scale of %s this polygon would be too %s",
                          unrounded(factor).text,
                          factor < 1 ? "small to compute with" : "near to a hemisphere");
    }
    if (sweep->kind != OVER_POWER) return true;
    if (!scene_has(start, TAKES_FAMILY))
        return REFUSE(reason, "this view has no weights, and so no power");
    for (int k = 0; scene_lists_families(start) && k < scene_family_count(start); k++)
        if (family_has_power(scene_family(start, k))) return true;
    if (scene_lists_families(start))
        return REFUSE(reason, "no family of the list has a power, as nc-p=1 has");
    if (!family_exists(with_power(start->family, 0)))
        return REFUSE(reason, "only NC and CC have a power");
    return family_applies(with_power(start->family, 0), start->shape) ||
           REFUSE(reason, "weights with a power need a strictly convex polygon");
}

bool sweep_join(Scene *start, Scene *end, Text *reason) {
    size_t count = start->shape->count;
    if (end->shape->count != count)
        return REFUSE(reason, "it has %zu vertices, and the start has %zu", end->shape->count,
                      count);
    AUTO_FREE Vertex *vertices = NEW(Vertex, count);
    for (size_t i = 0; i < count; i++)
        vertices[i] = vertex_moved(start->shape->vertices[i], end->shape->vertices[i]);
    if (!start->has_probe) start->probe = end->probe;
    start->has_probe |= end->has_probe;
    Vec3 probe = end->has_probe ? end->probe : start->probe;
    Camera camera = end->camera;
    scene_assign(end, start);
    shape_release(end->shape);
    end->shape = shape_new(vertices, count);
    end->probe = probe;
    end->camera = camera;
    end->camera.perspective = start->camera.perspective;
    return true;
}

double sweep_value(const Sweep *sweep, int step) {
    int last = sweep->steps - 1;
    if (step == 0 || step == last) return step ? sweep->to : sweep->from;
    if (sweep->kind == OVER_SCALE)
        return sweep->from * pow(sweep->to / sweep->from, (double)step / last);
    return (sweep->from * (last - step) + sweep->to * step) / last;
}

/* For a polygon that has been scaled. It zooms about the polygon's centre, and never out beyond the
 * whole sphere. */
static void follow(Scene *scene, const Scene *start) {
    const Camera *first = &start->camera;
    double zoom = first->zoom * sin(start->shape->radius) / sin(scene->shape->radius);
    zoom = CLAMP(zoom, fmin(1, first->zoom), MAX_ZOOM);
    Lens lens = lens_new(first, (Box){-1, -1, 2, 2});
    Point centre = lens_project(&lens, start->shape->centre);
    double shift = (1 - first->zoom / zoom) / lens.radius;
    scene->camera.zoom = zoom;
    scene->camera.pan = (Point){first->pan.x + centre.x * shift, first->pan.y - centre.y * shift};
}

bool scene_scale_in_view(Scene *scene, const Scene *base, double factor) {
    if (!scene_scale(scene, base, factor)) return false;
    if (!scene_has(base, IS_SPATIAL)) follow(scene, base);
    return true;
}

/* Enough that each step differs from the next. */
static int decimals_of_power(const Sweep *sweep) {
    return (int)CLAMP(ceil(0.5 - log10(fabs(sweep->to - sweep->from) / (sweep->steps - 1))), 2, 12);
}

Scene sweep_scene(const Sweep *sweep, const Scene *start, int step) {
    Scene scene = scene_copy(start);
    double value = sweep_value(sweep, step);
    if (sweep->kind == OVER_POWER) {
        double unit = pow(10, decimals_of_power(sweep));
        bool rounds = !sweep->is_exact && step % (sweep->steps - 1) != 0;
        scene_set_power(&scene, rounds ? round(value * unit) / unit + 0.0 : value);
    }
    if (sweep->kind == OVER_SCENE) scene_move(&scene, start, sweep->end, value);
    if (sweep->kind == OVER_SCALE)
        (sweep->holds_zoom ? scene_scale : scene_scale_in_view)(&scene, start, value);
    Camera moved = scene.camera;
    if (sweep->holds_look && sweep->kind == OVER_SCENE) scene.camera = start->camera;
    scene.camera.zoom = sweep->holds_zoom ? start->camera.zoom : moved.zoom;
    return scene;
}

Word sweep_label(const Sweep *sweep, const Scene *start, int step) {
    double value = sweep_value(sweep, step);
    if (sweep->kind == OVER_SCALE) return word("scale %s", rounded(value, 3).text);
    if (sweep->kind == OVER_POWER)
        return word("p = %s", fixed(value, decimals_of_power(sweep)).text);
    if (start->family.power == sweep->end->family.power)
        return word("%s%% of the way", fixed(100 * value, sweep->steps > 101).text);
    AUTO(scene_clear) Scene scene = sweep_scene(sweep, start, step);
    return word("p = %s", fixed(scene.family.power, 2).text);
}
