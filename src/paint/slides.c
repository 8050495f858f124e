/* Writes a lesson as a PDF of 16:9 slides, one for each step. A slide has the step's picture on
 * the left. On the right are its words, and beneath them a small picture of where the step ends.
 * A student's work is a sheet to mark: each step is as it was left, and is judged. */

#include "core/controller/placeholders.h"
#include "core/controller/task.h"
#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "drawing.h"

#define SLIDE ((Point){960, 540})
#define WORDS_WIDTH 290.0
#define MARGIN 22.0
#define END_SCALE 0.55
#define LEAST_END_HEIGHT 110.0

enum { TITLE, TEXT, INVITATION, VERDICT, PARTS };

typedef struct {
    Text texts[PARTS];
    bool is_met;
} Words;

/* Sets them at this size, and returns their height. Without
 * `draws` it only measures. */
static double set_words(Canvas *canvas, const Words *words, double size, Box box, bool draws) {
    const TextStyle styles[] = {
        {FACE_STRONG, 1.25 * size, INK, box.width, .wraps = true},
        {FACE_SANS, size, INK, box.width, .wraps = true},
        {FACE_SANS, size, ACCENT, box.width, .wraps = true},
        {FACE_STRONG, size, words->is_met ? SUCCESS : FAULT, box.width, .wraps = true}};
    double y = box.y;
    for (int k = 0; k < PARTS && words->texts[k].chars; k++) {
        if (draws) text_draw(canvas, styles[k], words->texts[k].chars, (Point){box.x, y}, 0);
        y += text_size(canvas, styles[k], words->texts[k].chars).y + 0.7 * size;
    }
    return y - box.y;
}

/* With the student's numbers, and true minus signs. */
static void write_goal(const LessonStep *step, const Picture *picture, Text *verdict) {
    g_autoptr(GString) goal = g_string_new(step->goal.chars);
    g_string_replace(goal, "-", "−", 0);
    text_append(verdict, ": ");
    lesson_fill(picture, goal->str, verdict);
}

/* True if the step's task is done. */
static bool judge(const LessonStep *step, const Picture *picture, const char *departure,
                  Text *verdict) {
    if (step_asks(step)) {
        double answer = step_answer(step);
        bool is_right = reply_is_right(step, answer);
        if (*step->reply.chars)
            text_append(verdict, "%s: %s. ", is_right ? "Right" : "Wrong", step->reply.chars);
        text_append(verdict, "%sThe answer is %s ± %s.",
                    *step->reply.chars ? "" : "No answer was given. ",
                    resolved(answer, 4, step->tolerance).text, unrounded(step->tolerance).text);
        return is_right;
    }
    bool is_met = !departure && goal_is_met(step->goal.chars, picture);
    if (*step->goal.chars) {
        text_append(verdict, "%s", is_met ? "Met" : step->work.shape ? "Not met" : "Not attempted");
        if (!departure) write_goal(step, picture, verdict);
        text_append(verdict, ". ");
    }
    if (departure) text_append(verdict, "%s", departure);
    return is_met;
}

static Words words_of(const Lesson *lesson, const LessonStep *step, const Picture *picture) {
    Words words = {0};
    AUTO_TEXT departure = {0};
    bool is_left = step_is_left(step, &picture->scene, picture->panes->lens.box, &departure);
    lesson_fill(is_left ? NULL : picture, step->title.chars, &words.texts[TITLE]);
    lesson_fill(is_left ? NULL : picture, step->text.chars, &words.texts[TEXT]);
    if (*step->invitation.chars && !step_asks(step)) text_append(&words.texts[INVITATION], "Try: ");
    lesson_fill(is_left ? NULL : picture, step->invitation.chars, &words.texts[INVITATION]);
    if (lesson_has(lesson, step_has_work))
        words.is_met = judge(step, picture, departure.chars, &words.texts[VERDICT]);
    return words;
}

/* The words shrink until they fit. Returns the room that is left below them. */
static Box draw_words(Canvas *canvas, const Lesson *lesson, int index, const Picture *picture) {
    Words words = words_of(lesson, &lesson->steps[index], picture);
    Box box = {SLIDE.x - WORDS_WIDTH, MARGIN, WORDS_WIDTH - MARGIN, SLIDE.y - 3 * MARGIN};
    double size = 16;
    while (size > 7 && set_words(canvas, &words, size, box, false) > box.height) size -= 0.5;
    double height = set_words(canvas, &words, size, box, true);
    for (int k = 0; k < PARTS; k++) text_clear(&words.texts[k]);
    TextStyle foot = {FACE_SANS, 11, MUTED, box.width - 60, .verbatim = true, .is_authors = true};
    if (lesson->title.chars)
        text_draw(canvas, foot, lesson->title.chars, (Point){box.x, SLIDE.y - MARGIN}, 0);
    text_draw(canvas, foot, word("%d of %d", index + 1, lesson->count).text,
              (Point){box.x + box.width, SLIDE.y - MARGIN}, 1);
    return (Box){box.x, box.y + height, box.width, box.height - height};
}

/* A slide cannot play, so it shows where the step would end. */
static void draw_end(Canvas *canvas, Picture *picture, const LessonStep *step, Box room) {
    if (!step_plays(step) || room.height < LEAST_END_HEIGHT) return;
    Scene end = step->end;
    end.legend = false;
    end.caption = end.titles = SWITCHED_OFF;
    picture_update(picture, &end, (Box){0, 0, room.width / END_SCALE, room.height / END_SCALE},
                   false);
    canvas_place(canvas, (Placement){{room.x, room.y}, 0, END_SCALE});
    figure_draw(canvas, picture, 1);
    canvas_restore(canvas);
}

static void draw_tally(Canvas *canvas, Tally tally) {
    if (tally.tasks == 0) return;
    text_draw(canvas, (TextStyle){FACE_STRONG, 13, INK, .halo = false},
              word("In all, tasks done: %d of %d", tally.done, tally.tasks).text,
              (Point){SLIDE.x - WORDS_WIDTH, SLIDE.y - 1.8 * MARGIN}, 0);
}

bool write_slides(Export *export, GError **error) {
    const Lesson *lesson = export->lesson;
    bool is_marked = lesson_has(lesson, step_has_work);
    Tally tally = is_marked ? lesson_tally(lesson) : (Tally){0};
    Progress *progress = export->options.progress;
    Picture *picture = export->picture;
    cairo_surface_t *surface = pdf_surface_new(SLIDE, export->bytes);
    Painter painter = painter_open(surface, 0);
    typesetter_watch(painter.type, export->options.text_faults);
    for (int i = 0; i < lesson->count && !progress_is_cancelled(progress); i++) {
        const LessonStep *step = &lesson->steps[i];
        scene_clear(&picture->scene);
        picture->is_silent = step->hides && !is_marked;
        compose_picture(
            picture, step->work.shape ? &step->work : &step->scene,
            (Box){MARGIN / 2, MARGIN / 2, SLIDE.x - WORDS_WIDTH - MARGIN, SLIDE.y - MARGIN},
            progress, (i + 1.0) / lesson->count);
        paint_background(&painter, &picture->scene, false);
        figure_draw(&painter.canvas, picture, 1);
        Box room = draw_words(&painter.canvas, lesson, i, picture);
        if (is_marked) draw_tally(&painter.canvas, tally);
        else draw_end(&painter.canvas, picture, step, room);
        cairo_show_page(painter.cr);
    }
    cairo_status_t status = painter_close(&painter);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return !status ||
           refuse(error, "the slides could not be drawn: %s", cairo_status_to_string(status));
}
