#include "lesson_card.h"

#include "core/controller/lesson_edit.h"
#include "core/controller/player.h"

#define MOST_ROOM 360.0

typedef struct {
    Text written, filled;
} Passage;

static void passage_clear(Passage *passage) {
    text_clear(&passage->written);
    text_clear(&passage->filled);
}

static Passage passage_of(const Controller *controller, const char *lead, const char *text) {
    Passage passage = {0};
    text_append(&passage.written, "%s%s", *text ? lead : "", text);
    lesson_fill(&controller->picture, passage.written.chars, &passage.filled);
    return passage;
}

/* A number is seldom longer than its placeholder, so what lies below stays still as it changes. */
static double passage_height(const Ui *ui, double width, TextStyle style, Passage passage) {
    return *passage.written.chars
               ? ceil(fmax(ui_paragraph_height(ui, width, style, passage.written.chars),
                           ui_paragraph_height(ui, width, style, passage.filled.chars)))
               : 0;
}

static void show_passage(Ui *ui, Box *column, TextStyle style, Passage passage) {
    if (!*passage.written.chars) return;
    Box box = cut_top(column, passage_height(ui, column->width, style, passage));
    ui_paragraph(ui, &box, style, passage.filled.chars);
}

static void show_words(Ui *ui, Controller *controller, Box *column, double room) {
    const LessonStep *step = lesson_step(controller);
    AUTO(passage_clear) Passage text = passage_of(controller, "", step->text.chars);
    AUTO(passage_clear)
    Passage invitation = passage_of(controller, "Try: ", step->invitation.chars);
    TextStyle title = {FACE_STRONG, 17, INK, .halo = false};
    TextStyle body = {FACE_SANS, 15, INK, .halo = false};
    room -= ui_paragraph_height(ui, column->width, title, step->title.chars) + 3 * SPACING;
    while (body.size > 10 && passage_height(ui, column->width, body, text) +
                                     passage_height(ui, column->width, body, invitation) >
                                 room)
        body.size -= 0.5;
    ui_paragraph(ui, column, title, step->title.chars);
    show_passage(ui, column, body, text);
    body.colour = ACCENT;
    column->y += 2;
    show_passage(ui, column, body, invitation);
}

static void show_steering(Ui *ui, Controller *controller, Box heading, Box row) {
    const Player *player = &controller->player;
    const Command *next = command_named("next-step");
    bool last = !command_enabled(next, controller);
    bool plays = lesson_plays_next(controller);
    bool leaves = ui_icon_button(ui, cut_right(&heading, 24), ICON_CLOSE, BUTTON_QUIET,
                                 controller->author.open
                                     ? "Go back to making the lesson (T)"
                                     : "Leave the lesson, and return to your own scene (T)");
    ui_text(ui, heading, UI_STRONG(MUTED),
            player->lesson->title.chars ? player->lesson->title.chars : "Lesson", 0);
    const char *label = plays ? "Play" : last ? "Done" : "Next";
    bool goes_on = ui_button(ui, cut_right(&row, 58), label, BUTTON_MAIN, next->tip);
    command_button(ui, controller, cut_right(&row, 52), "previous-step", "Back", BUTTON_PLAIN);
    ui_text(ui, row, UI_TEXT(MUTED),
            word("Step %d of %d", player->step + 1, player->lesson->count).text, 0);
    if (leaves || (goes_on && last)) lesson_leave(controller);
    else if (goes_on) command_run(next, controller);
}

/* The buttons come first, so that they stay under the pointer from step to step. */
void lesson_card(const BuiltIns *built_ins, Ui *ui, Controller *controller, Box *column,
                 bool fills) {
    const Player *player = &controller->player;
    Box heading = cut_top(column, 20);
    Box row = cut_top(column, ROW_HEIGHT);
    bool plays = step_plays(lesson_step(controller));
    const Lesson *next =
        player->step + 1 == player->lesson->count ? built_ins_next(built_ins, controller) : NULL;
    double room = fills ? column->height : fmin(MOST_ROOM, column->height - 4);
    show_words(ui, controller, column, room - (plays + !!next) * (ROW_HEIGHT + SPACING));
    if (plays) {
        Box line = cut_top(column, ROW_HEIGHT);
        command_button(ui, controller, cut_left(&line, 90), "play",
                       player->played ? "Play again" : "Play it", BUTTON_PLAIN);
    }
    if (next && ui_button(ui, cut_top(column, ROW_HEIGHT),
                          word("Next lesson: %s", lesson_title(next)).text, BUTTON_CHOSEN, NULL))
        lesson_open(controller, lesson_copy(next));
    show_steering(ui, controller, heading, row);
}
