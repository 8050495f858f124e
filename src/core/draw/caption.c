#include "caption.h"

#include "pen.h"

#include <string.h>

static bool follows(const char *text, const char *at, const char *word) {
    ptrdiff_t length = (ptrdiff_t)strlen(word);
    return at - text >= length && strncmp(at - length, word, length) == 0;
}

/* Whether a line must not break at this character, if it is a space. A formula breaks only before
 * an equals sign, and a latitude or longitude not at all. */
static bool is_non_breaking(const char *text, const char *space) {
    static const char *const BEFORE[] = {" /",   " −",   " +",  " ·",  " =",  "sin",
                                         "sin²", "sinᵖ", "cos", "tan", "cot", "Σ"};
    static const char *const AFTER[] = {" / ", " − ", " + ", " · ", " cos "};
    if (*space != ' ') return false;
    for (size_t i = 0; i < COUNT_OF(BEFORE); i++)
        if (follows(text, space, BEFORE[i])) return true;
    for (size_t i = 0; i < COUNT_OF(AFTER); i++)
        if (strncmp(space, AFTER[i], strlen(AFTER[i])) == 0) return true;
    return follows(text, space, "°") && space[1] && strchr("NSEW", space[1]);
}

/* Neighbouring notes of one kind run on as one paragraph. Moves `next` past them. */
static Text paragraph(const Picture *picture, int *next) {
    char *text = NULL;
    const Note *first = &picture->notes[*next];
    for (const Note *note = first; *next < picture->note_count && note->kind == first->kind;
         note++, ++*next) {
        if (note > first) arrput(text, ' ');
        for (const char *at = note->text; *at; at++) {
            bool non_breaking = is_non_breaking(note->text, at);
            if (non_breaking) arrput(text, '\xC2');
            arrput(text, non_breaking ? '\xA0' : *at);
        }
    }
    arrput(text, '\0');
    return (Text){text};
}

/* Returns the height of the notes at this font size. It draws them too, unless the box has no
 * height. */
static double set_notes(Canvas *canvas, const Picture *picture, double size, Box box) {
    const Colour inks[] = {INK, WARNING, FAULT};
    double y = box.y;
    for (int first = 0; first < picture->note_count;) {
        NoteKind kind = picture->notes[first].kind;
        TextStyle style = {FACE_SERIF, size, inks[kind], fmax(40, box.width), .wraps = true};
        AUTO_TEXT text = paragraph(picture, &first);
        if (picture->at_real_size && kind != NOTE_PLAIN) continue;
        if (box.height > 0)
            text_draw(canvas, style, text.chars, (Point){box_centre(box).x, y}, 0.5);
        y += text_size(canvas, style, text.chars).y;
    }
    return y - box.y;
}

double caption_height(Canvas *canvas, const Picture *picture, double width) {
    return set_notes(canvas, picture, MAIN_LETTERING, (Box){.width = width});
}

void caption_draw(Canvas *canvas, const Picture *picture) {
    if (picture->caption.height == 0) return;
    Box trial = {.width = picture->caption.width};
    /* Slightly smaller type is better than a line with one word on it. */
    double size = MAIN_LETTERING;
    while (!picture->at_real_size && size > 14 &&
           set_notes(canvas, picture, size, trial) / size >
               set_notes(canvas, picture, 14, trial) / 14 + 0.5)
        size -= 1;
    while (size > 8 && set_notes(canvas, picture, size, trial) > picture->caption.height + 4)
        size -= 1;
    set_notes(canvas, picture, size, picture->caption);
}

void faults_draw(Canvas *canvas, const Picture *picture) {
    const Note *note = picture->notes;
    if ((picture->caption.height > 0 && !picture->at_real_size) || picture->note_count == 0 ||
        note->kind == NOTE_PLAIN)
        return;
    TextStyle style = {FACE_SERIF, MAIN_LETTERING, note->kind == NOTE_FAULT ? FAULT : WARNING,
                       fmax(40, picture->box.width - 24), .wraps = true};
    Box box = picture->box;
    /* In a film it stands above the moving value. */
    if (picture->steadiness)
        box.height = picture->panes->lens.box.y + picture->panes->lens.box.height - 28 - box.y;
    double height = text_size(canvas, style, note->text).y + 12;
    path_box(canvas, (Box){box.x, box.y + box.height - height, box.width, height});
    pen_fill(canvas, faded(PAPER, 0.92F));
    text_draw(canvas, style, note->text,
              (Point){box_centre(box).x, box.y + box.height - height + 6}, 0.5);
}

/* In a window, a long heading shrinks to this before it is cut short. */
#define SMALLEST_HEADING 13.0

/* The author's own title gets no symbols but its formulas. */
static TextStyle heading_style(const Picture *picture, const char *text, double width, bool wraps) {
    return (TextStyle){FACE_SERIF,
                       19,
                       INK,
                       fmax(20, width),
                       .wraps = wraps,
                       .verbatim = text == picture->scene.title,
                       .is_authors = true};
}

double heading_height(Canvas *canvas, const Picture *picture, const char *text, double width) {
    return text_size(canvas, heading_style(picture, text, width, true), text).y;
}

/* It stands before the title's first line. `anchor` is the title's. */
static void draw_letter(Canvas *canvas, Word letter, TextStyle title, double title_width,
                        Point anchor) {
    title.verbatim = true;
    title.wraps = false;
    title.width = 0;
    text_draw(canvas, title, letter.text, (Point){anchor.x - title_width / 2 - 5, anchor.y}, 1);
}

static void draw_heading(Canvas *canvas, const Picture *picture, PlacedTitle heading) {
    bool wraps = picture->at_real_size;
    bool has_letter = picture->scene.letters && heading.pane >= 0;
    heading.box.x += LETTER_ROOM * has_letter;
    heading.box.width -= LETTER_ROOM * has_letter;
    TextStyle style = heading_style(
        picture, heading.text, heading.upright ? heading.box.height : heading.box.width, wraps);
    if (!wraps) {
        double needed = text_size(canvas,
                                  (TextStyle){style.face, style.size, .verbatim = style.verbatim,
                                              .is_authors = true},
                                  heading.text)
                            .x +
                        2;
        style.size =
            CLAMP(floor(2 * style.size * style.width / needed) / 2, SMALLEST_HEADING, style.size);
    }
    Point middle = box_centre(heading.box);
    Point anchor = {0, wraps ? -text_size(canvas, style, heading.text).y / 2 : 0};
    if (heading.upright) canvas_place(canvas, (Placement){middle, -PI / 2, 1});
    else anchor = (Point){middle.x, middle.y + anchor.y};
    text_draw(canvas, style, heading.text, anchor, 0.5);
    if (heading.upright) canvas_restore(canvas);
    if (wraps) anchor.y += LINE_HEIGHT / 2 * text_sized(canvas, style).size;
    if (has_letter)
        draw_letter(canvas, pane_letter(picture, heading.pane), style,
                    text_size(canvas, style, heading.text).x, anchor);
}

int pane_place(const Picture *picture, int pane) {
    Box own = picture->panes[pane].lens.box;
    int place = 0;
    for (int i = 0; i < picture->pane_count; i++) {
        Box box = picture->panes[i].lens.box;
        place += box.y < own.y || (box.y == own.y && box.x < own.x);
    }
    return place;
}

Word pane_letter(const Picture *picture, int pane) {
    int place = pane_place(picture, pane);
    return word("(%s%c)", place < 26 ? "" : "a", 'a' + place % 26);
}

void headings_draw(Canvas *canvas, const Picture *picture) {
    for (int i = 0; i < picture->heading_count; i++)
        draw_heading(canvas, picture, picture->headings[i]);
}
