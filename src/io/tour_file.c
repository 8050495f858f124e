#include "tour_file.h"

#include "assets.h"
#include "files.h"
#include "lines.h"
#include "scene_file.h"

#include <string.h>

enum { TOUR_VERSION = 1, MOST_STEPS = 200, LONGEST_TEXT = 600 };

static void clear_step(void *data) {
    TourStep *step = data;
    g_free(step->title);
    g_free(step->text);
    g_free(step->invitation);
    scene_clear(&step->scene);
}

static bool read_step(json_t *object, TourStep *step, GError **error) {
    const char *title = "";
    const char *text = "";
    const char *invitation = "";
    json_t *scene = NULL;
    json_error_t fault;
    if (json_unpack_ex(object, &fault, JSON_STRICT, "{s:s, s:s, s?s, s:o}", "title", &title, "text",
                       &text, "try", &invitation, "scene", &scene) != 0)
        return refuse(error, "a step has \"title\", \"text\", \"scene\" and perhaps \"try\": %s",
                      fault.text);
    if (g_utf8_strlen(title, -1) + g_utf8_strlen(text, -1) + g_utf8_strlen(invitation, -1) >
        LONGEST_TEXT)
        return refuse(error, "its words are more than the limit of %d characters", LONGEST_TEXT);
    *step = (TourStep){printable(title), printable(text), printable(invitation), scene_default()};
    return scene_from_json(scene, &step->scene, error);
}

static bool read_steps(const json_t *list, GArray *steps, GError **error) {
    if (json_array_size(list) == 0 || json_array_size(list) > MOST_STEPS)
        return refuse(error, "\"steps\" must list 1 to %d steps", MOST_STEPS);
    g_array_set_size(steps, (guint)json_array_size(list));
    for (guint i = 0; i < steps->len; i++) {
        if (read_step(json_array_get(list, i), &g_array_index(steps, TourStep, i), error)) continue;
        g_prefix_error(error, "step %u: ", i + 1);
        return false;
    }
    return true;
}

GArray *tour_from_bytes(const char *bytes, size_t size, GError **error) {
    g_autofree char *text = text_decode(bytes, size, error);
    g_autoptr(json_t) root = text ? json_parse(text, error) : NULL;
    g_autoptr(GArray) steps = g_array_new(FALSE, TRUE, sizeof(TourStep));
    g_array_set_clear_func(steps, clear_step);
    bool valid = root && json_check_version(root, TOUR_FORMAT, TOUR_VERSION, error) &&
                 read_steps(json_object_get(root, "steps"), steps, error);
    return valid ? g_steal_pointer(&steps) : NULL;
}

GArray *tour_load(const char *path, GError **error) {
    g_autoptr(GString) bytes =
        path ? file_read(path, error) : g_string_new(asset_text("assets/tour.json"));
    GArray *steps = bytes ? tour_from_bytes(bytes->str, bytes->len, error) : NULL;
    if (bytes && !steps) g_prefix_error(error, "%s: ", path ? path : "the built-in tour");
    return steps;
}
