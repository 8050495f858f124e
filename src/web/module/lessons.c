#include "lessons.h"

#include "core/controller/author.h"
#include "core/controller/lesson_json.h"
#include "core/controller/player.h"
#include "host.h"

/* The author's lesson as it was last stored, or null. */
static Lesson *kept;
static Word kept_key;

Text lessons_recall(const char *key) {
    AUTO_FREE char *json = host_recall(word("work %s", key).text);
    return text_copy(json);
}

void lessons_keep(Controller *controller) {
    const Author *author = &controller->author;
    Word key;
    for (Text json = {0}; lesson_take_unkept_work(controller, &key, &json); text_clear(&json))
        host_keep(word("work %s", key.text).text, json.chars);
    if (!*author->key.text ||
        (is_word(author->key.text, kept_key.text) && lesson_equal(author->lesson, kept)))
        return;
    AUTO_TEXT json = {0};
    lesson_write_json(author->lesson, &json);
    host_keep(word("lesson %s", author->key.text).text, json.chars);
    lesson_free(kept);
    kept = lesson_copy(author->lesson);
    kept_key = author->key;
}

void lessons_offer(Controller *controller, const char *key, const char *json) {
    AUTO_TEXT reason = {0};
    Lesson *lesson = lesson_read_text(json, &reason);
    if (lesson) arrput(controller->author.earlier, ((BuiltInLesson){word("%.30s", key), lesson}));
}

void lessons_edit(Controller *controller, int step) {
    if (!*controller->author.key.text) controller->author.key = word("%.0f", host_date());
    author_open(controller, step, 0);
}

void lessons_answer(Controller *controller, Request request) {
    const Player *player = &controller->player;
    int step = controller->author.step;
    if (request == REQUEST_MAKE_LESSON) {
        author_adopt(controller, lesson_of_scene(own_scene(controller)));
        step = 0;
    } else if (request == REQUEST_EDIT_COPY) {
        step = player->step;
        author_adopt(controller,
                     lesson_copy(controller->built_ins.lessons[player->built_in].lesson));
    } else if (request != REQUEST_EDIT_LESSON) {
        return;
    } else if (in_lesson(controller) && player->is_own) {
        step = player->step;
    }
    lessons_edit(controller, step);
}
