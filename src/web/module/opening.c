#include "opening.h"

#include "core/controller/actions.h"
#include "core/controller/author.h"
#include "core/controller/draft.h"
#include "core/controller/lesson_json.h"
#include "core/controller/player.h"
#include "core/scene/edit.h"
#include "core/scene/vertex_list.h"
#include "lessons.h"

#include <string.h>

#define WHAT_OPENS_HERE                                                                            \
    "This page opens a scene, a lesson, or a list with two or three numbers to a line. Other "     \
    "files, such as GeoJSON, shapefiles and pictures, open in the desktop program sphbary"

static bool open_json(Controller *controller, const char *text, Text *reason) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    if (!strstr(text, "\"sphbary"))
        return REFUSE(reason, "it is no scene or lesson. " WHAT_OPENS_HERE);
    if (!json_tree_read(text, &tree, reason)) return false;
    if (strcmp(json_member_text(tree.root, "format"), LESSON_FORMAT) == 0) {
        Lesson *lesson = lesson_read_file(tree.root, reason);
        if (!lesson) return false;
        bool edits = making(controller);
        author_adopt(controller, lesson);
        if (edits) lessons_edit(controller, 0);
        else lesson_start(controller);
        return true;
    }
    AUTO(scene_clear) Scene scene = {0};
    if (!scene_read_file(tree.root, &scene, reason)) return false;
    controller_open(controller, &scene);
    return true;
}

/* A polygon goes into the user's settings, and not into a lesson step's. */
static bool open_list(Controller *controller, const char *text, const char *name, Text *reason) {
    const char *assumed;
    Shape *shape = vertex_list_read(text, &assumed, reason);
    if (!shape) return REFUSE(reason, ". " WHAT_OPENS_HERE);
    char stem[NAME_SIZE];
    printable_into(stem, sizeof stem, name);
    if (*stem && strrchr(stem + 1, '.')) *strrchr(stem, '.') = '\0';
    AUTO(scene_clear) Scene scene = scene_copy(own_scene(controller));
    scene_set_shape(&scene, shape, stem);
    if (!shape_can_be_imported(shape)) {
        *reason = shape_explain(shape);
        return false;
    }
    Word change = scene_adapt_to_polygon(&scene);
    controller_open(controller, &scene);
    controller_say(controller, *change.text ? NOTE_WARNING : NOTE_PLAIN, "");
    text_append(&controller->message.text, "%zu vertices were read as %s%s%s.", shape->count,
                assumed, *change.text ? "; " : "", change.text);
    if (shape->has_values)
        text_append(&controller->message.text, " The view Interpolation shows their values.");
    return true;
}

void open_text(Controller *controller, const char *text, const char *name) {
    AUTO_TEXT reason = {0};
    if (draft_is_in_the_way(controller)) return;
    bool is_binary = false;
    for (const char *at = text; *at && !is_binary; at++)
        is_binary = (unsigned char)*at < ' ' && !strchr("\t\r\n", *at);
    char first = text[strspn(text, " \t\r\n")];
    bool opens = is_binary      ? REFUSE(&reason, "it is not text. " WHAT_OPENS_HERE)
                 : first == '<' ? REFUSE(&reason, "it is a picture or other XML. " WHAT_OPENS_HERE)
                 : first == '{' ? open_json(controller, text, &reason)
                                : open_list(controller, text, name, &reason);
    if (opens) {
        controller->dialog = DIALOG_NONE;
        return;
    }
    controller_say_why(controller, NOTE_FAULT, word("“%s” was not opened", excerpt(name).text).text,
                       reason.chars);
}
