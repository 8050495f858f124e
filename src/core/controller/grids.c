#include "grids.h"

#include "core/scene/settings.h"

/* False, with a message, if the setting refuses the list. */
static bool take_list(Controller *controller, const char *setting, const char *list,
                      const char *advice) {
    const char *texts[SETTING_COUNT] = {0};
    texts[setting_index(setting)] = list;
    AUTO(scene_clear) Scene trial = {0};
    AUTO_TEXT reason = {0};
    scene_assign(&trial, &controller->scene);
    controller_dismiss(controller);
    if (settings_apply(&trial, texts, &reason)) {
        controller_say_why(controller, NOTE_WARNING, "That grid was not made",
                           reason.chars ? reason.chars : advice);
        return false;
    }
    scene_assign(&controller->scene, &trial);
    return true;
}

void controller_list_families(Controller *controller, const char *list) {
    if (take_list(controller, "families", *list ? list : "none",
                  "write a list such as nc-mv,cc-wc"))
        controller->scene.comparison = COMPARE_OFF;
}

static Word vertex_key(int vertex) {
    return vertex == SHOW_SUM ? word("sum") : word("%d", vertex + 1);
}

void controller_list_vertices(Controller *controller, const char *list) {
    const Scene *scene = &controller->scene;
    take_list(controller, "vertex", *list ? list : vertex_key(scene->vertex).text,
              word("write numbers from 1 to %zu between commas, or all", scene->shape->count).text);
}

/* `other` goes at the end, unless it is among them: then it is left out. It may be null. */
static void write_families(const Scene *scene, const Family *other, Text *list) {
    Family families[MOST_FAMILIES];
    int count = scene_families(scene, families);
    for (int k = 0; k < count; k++)
        if (!other || !family_equal(families[k], *other))
            text_append(list, "%s%s", list->chars ? "," : "", family_key(families[k]).text);
    if (other && !shows_family(scene, *other)) text_append(list, ",%s", family_key(*other).text);
}

static void write_vertices(const Scene *scene, const int *other, Text *list) {
    int vertices[MOST_PANES];
    int count = scene_vertices(scene, vertices);
    for (int k = 0; k < count; k++)
        if (!other || vertices[k] != *other)
            text_append(list, "%s%s", list->chars ? "," : "", vertex_key(vertices[k]).text);
    if (other && !shows_vertex(scene, *other)) text_append(list, ",%s", vertex_key(*other).text);
}

void families_shown_write(const Scene *scene, Text *list) { write_families(scene, NULL, list); }

void vertices_shown_write(const Scene *scene, Text *list) {
    if (scene->grid.all_vertices) text_append(list, "all");
    else write_vertices(scene, NULL, list);
}

bool shows_family(const Scene *scene, Family family) {
    Family families[MOST_FAMILIES];
    for (int k = scene_families(scene, families); k-- > 0;)
        if (family_equal(families[k], family)) return true;
    return false;
}

bool shows_vertex(const Scene *scene, int vertex) {
    int vertices[MOST_PANES];
    for (int k = scene_vertices(scene, vertices); k-- > 0;)
        if (vertices[k] == vertex) return true;
    return false;
}

void controller_toggle_family(Controller *controller, Family family) {
    AUTO_TEXT list = {0};
    write_families(&controller->scene, &family, &list);
    if (list.chars) controller_list_families(controller, list.chars);
}

void controller_toggle_vertex(Controller *controller, int vertex) {
    AUTO_TEXT list = {0};
    write_vertices(&controller->scene, &vertex, &list);
    if (list.chars) controller_list_vertices(controller, list.chars);
}

void families_shown_name(const Scene *scene, Text *text) {
    Family families[MOST_FAMILIES];
    int count = scene_families(scene, families);
    if (count > 2) text_append(text, "%d families", count);
    for (int k = 0; count <= 2 && k < count; k++)
        text_append(text, "%s%s", k ? " and " : "", family_name(families[k]).text);
}
