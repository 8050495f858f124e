#include "built_ins.h"

#include "core/controller/lesson_edit.h"
#include "core/controller/player.h"
#include "io/lesson_file.h"
#include "window/documents/documents.h"
#include "window/ui/widgets.h"

#include <string.h>

BuiltIns built_ins_new(void) {
    BuiltIns built_ins = {0};
    for (int i = 0, count = 0; i < MOST_LESSONS && lesson_name(i); i++) {
        built_ins.lessons[count] = lesson_load_built_in(lesson_name(i), NULL);
        count += built_ins.lessons[count] != NULL;
    }
    return built_ins;
}

void built_ins_clear(BuiltIns *built_ins) {
    for (int i = 0; i < MOST_LESSONS; i++) g_clear_pointer(&built_ins->lessons[i], lesson_free);
}

/* Of the lesson on show; -1 if that is no built-in one. */
static int place_of(const BuiltIns *built_ins, const Controller *controller) {
    if (!in_lesson(controller) || controller->player.is_own) return -1;
    for (int i = 0; built_ins->lessons[i]; i++)
        if (strcmp(lesson_title(built_ins->lessons[i]), lesson_title(controller->player.lesson)) ==
            0)
            return i;
    return -1;
}

const Lesson *built_ins_next(const BuiltIns *built_ins, const Controller *controller) {
    int place = place_of(built_ins, controller);
    return place < 0 ? NULL : built_ins->lessons[place + 1];
}

/* Takes over the lesson, which has no file. */
static void make(Documents *documents, Lesson *lesson, int step) {
    if (adopt_lesson(documents, lesson, (Origin){0})) edit_lesson(documents, step);
}

void built_ins_menu(const BuiltIns *built_ins, Ui *ui, Documents *documents, Box box) {
    Controller *controller = documents->controller;
    const Player *player = &controller->player;
    const Lesson *own = controller->author.lesson;
    const char *items[MOST_LESSONS + 5] = {0};
    int count = 0;
    for (; built_ins->lessons[count]; count++)
        items[count] = lesson_title(built_ins->lessons[count]);
    int built_in = count;
    int place = place_of(built_ins, controller);
    int take_own = own ? count++ : -1;
    int edit_own = own && !making(controller) ? count++ : -1;
    int edit_copy = place >= 0 ? count++ : -1;
    g_autofree char *edit = own ? g_strdup_printf("Edit “%s”…", lesson_title(own)) : NULL;
    if (own) items[take_own] = lesson_title(own);
    if (edit_own >= 0) items[edit_own] = edit;
    if (edit_copy >= 0) items[edit_copy] = "Edit a copy of this lesson…";
    items[count] = "Make a lesson…";
    bool shows_own = in_lesson(controller) && player->is_own;
    int chosen = ui_menu_as(ui, box, "lessons", "Lessons",
                            in_lesson(controller) ? BUTTON_CHOSEN : BUTTON_MAIN, items,
                            shows_own ? take_own : place);
    if (chosen < 0) return;
    if (chosen < built_in) lesson_open(controller, lesson_copy(built_ins->lessons[chosen]));
    else if (chosen == take_own) lesson_start(controller);
    else if (chosen == edit_own)
        edit_lesson(documents, shows_own ? player->step : controller->author.step);
    else if (chosen == edit_copy) make(documents, lesson_copy(player->lesson), player->step);
    else make(documents, lesson_of_scene(own_scene(controller)), 0);
}
