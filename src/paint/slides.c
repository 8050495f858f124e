/* Writes a lesson as a PDF of 16:9 slides, one for each step. A slide has the step's picture on
 * the left. On the right are its words, and beneath them a small picture of where the step ends. */

#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "drawing.h"

#define SLIDE ((Point){960, 540})
#define WORDS_WIDTH 290.0
#define MARGIN 22.0
#define END_SCALE 0.55
#define LEAST_END_HEIGHT 110.0

/* Sets the title, the text and the invitation at this size, and returns their height. Without
 * `draws` it only measures. */
static double set_words(Canvas *canvas, const Text texts[3], double size, Box box, bool draws) {
    const TextStyle styles[] = {{FACE_STRONG, 1.25 * size, INK, box.width, .wraps = true},
                                {FACE_SANS, size, INK, box.width, .wraps = true},
                                {FACE_SANS, size, ACCENT, box.width, .wraps = true}};
    double y = box.y;
    for (int k = 0; k < 3; k++) {
        if (draws) text_draw(canvas, styles[k], texts[k].chars, (Point){box.x, y}, 0);
        y += text_size(canvas, styles[k], texts[k].chars).y + 0.7 * size;
    }
    return y - box.y;
}

/* The words shrink until they fit. Returns the room that is left below them. */
static Box draw_words(Canvas *canvas, const Lesson *lesson, int index, const Picture *picture) {
    const LessonStep *step = &lesson->steps[index];
    Text texts[3] = {text_copy(step->title.chars)};
    lesson_fill(picture, step->text.chars, &texts[1]);
    if (*step->invitation.chars) text_append(&texts[2], "Try: ");
    lesson_fill(picture, step->invitation.chars, &texts[2]);
    Box box = {SLIDE.x - WORDS_WIDTH, MARGIN, WORDS_WIDTH - MARGIN, SLIDE.y - 3 * MARGIN};
    double size = 16;
    while (size > 7 && set_words(canvas, texts, size, box, false) > box.height) size -= 0.5;
    double height = set_words(canvas, texts, size, box, true);
    for (int k = 0; k < 3; k++) text_clear(&texts[k]);
    TextStyle foot = {FACE_SANS, 11, MUTED, box.width - 60, .verbatim = true};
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

bool write_slides(Export *export, GError **error) {
    const Lesson *lesson = export->lesson;
    Progress *progress = export->options.progress;
    Picture *picture = export->picture;
    cairo_surface_t *surface = pdf_surface_new(SLIDE, export->bytes);
    Painter painter = painter_open(surface, 0);
    typesetter_watch(painter.type, export->options.text_faults);
    for (int i = 0; i < lesson->count && !progress_is_cancelled(progress); i++) {
        compose_picture(
            picture, &lesson->steps[i].scene,
            (Box){MARGIN / 2, MARGIN / 2, SLIDE.x - WORDS_WIDTH - MARGIN, SLIDE.y - MARGIN},
            progress, (i + 1.0) / lesson->count);
        paint_background(&painter, &picture->scene, false);
        figure_draw(&painter.canvas, picture, 1);
        Box room = draw_words(&painter.canvas, lesson, i, picture);
        draw_end(&painter.canvas, picture, &lesson->steps[i], room);
        cairo_show_page(painter.cr);
    }
    cairo_status_t status = painter_close(&painter);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return !status ||
           refuse(error, "the slides could not be drawn: %s", cairo_status_to_string(status));
}
