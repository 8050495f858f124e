#include "legend.h"

#include "colour_bar.h"

#include <string.h>

#define SWATCH 18.0
#define TEXT_SIZE 14.5

enum { MOST_KEYS = MAX_BANDS + 6, MOST_LISTED_BANDS = 8 };

typedef struct {
    KeyKind kind;
    Colour colour;
    Word words;
} Key;

struct Keys {
    const Ramp *ramp;
    double least; /* of the values */
    int count;
    Key keys[MOST_KEYS];
};

void keys_add(Keys *keys, KeyKind kind, Colour colour, Word words) {
    keys->keys[keys->count++] = (Key){kind, colour, words};
}

static Word isolines_name(const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    Word name =
        word("%s at %s", pane->quantity.text,
             ramp->ladder ? ramp->ladder : word("every %s", rounded(ramp->spacing, 3).text).text);
    if (!ramp->runs_below && !ramp->runs_above) return name;
    return word("%s, from %s to %s", name.text, ramp_level_name(ramp, 0).text,
                ramp_level_name(ramp, ramp->bands.count - 1).text);
}

static void add_bands(Keys *keys, const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    const Bands *bands = &ramp->bands;
    if (ramp->spacing > 0 || ramp->ladder) {
        keys_add(keys, KEY_LINE, SOLID_INK, isolines_name(pane));
        return;
    }
    keys_add(keys, KEY_TEXT, INK, pane->quantity);
    int stride = (bands->count - 1) / MOST_LISTED_BANDS + 1;
    for (int i = 0; i < bands->count; i++) {
        bool named = i % stride == 0;
        keys_add(keys, bands->at[i].low == bands->at[i].high ? KEY_LINE : KEY_BAND,
                 ramp->colours[i],
                 named ? band_name(bands->at[i].low, bands->at[i].high) : word("%s", ""));
    }
}

void keys_of_field(Keys *keys, const Picture *picture, const Pane *pane) {
    bool with_marks = pane == picture->panes;
    const Scene *scene = &picture->scene;
    const Ramp *ramp = keys->ramp = &pane->ramp;
    bool difference = pane->layers->subtracts;
    if (ramp->kind == RAMP_BANDS) add_bands(keys, pane);
    if (ramp->kind == RAMP_OVERLAY) {
        KeyKind kind = ramp->labelled ? KEY_LINE : KEY_BAND;
        keys_add(keys, kind, FIRST_FAMILY, family_name(scene->family));
        keys_add(keys, kind, SECOND_FAMILY, family_name(scene->other));
        keys_add(keys, kind, BOTH_FAMILIES, word("both"));
    }
    if (ramp->kind == RAMP_STEPS) {
        keys_add(keys, KEY_TEXT, INK, pane->quantity);
        if (ramp->bands.count > 1) keys_add(keys, KEY_BAR, INK, word("%s", ""));
        else
            keys_add(keys, KEY_BAND, blend(ramp->colours[0], INK, 0.04),
                     difference ? word("none beyond rounding")
                                : rounded((ramp->bands.at->low + ramp->bands.at->high) / 2, 6));
    }
    if (picture_divides_by_zero(picture)) keys_add(keys, KEY_LINE, FAULT, word("pole: Σψ = 0"));
    keys->least = fmin(picture_survey(picture, OF_FIRST)->low.value,
                       picture_survey(picture, picture->compares)->low.value);
    if (with_marks && ramp->marks_negative) keys_add(keys, KEY_DOTS, INK, word("negative"));
    if (with_marks && picture->has_undefined) keys_add(keys, KEY_HATCH, INK, word("undefined"));
}

/* The grades that occur, side by side. */
static void draw_dots(Canvas *canvas, const Ramp *ramp, Box swatch, double least) {
    pen_box(canvas, swatch, 0);
    pen_fill(canvas, ramp_ground(ramp, NEGATIVE_LEVEL));
    int count = 1;
    while (count < NEGATIVE_GRADES && least < ramp_negative_grade(ramp, count).level) count++;
    for (int i = 0; i < count; i++) {
        Box part = {swatch.x + swatch.width * i / count, swatch.y,
                    swatch.width * (count - i) / count, swatch.height};
        pen_box(canvas, part, 0);
        pen_stipple(canvas, part, ramp_negative_grade(ramp, i));
    }
}

static double mark_width(const Keys *keys, const Key *key) {
    return key->kind == KEY_TEXT  ? 0
           : key->kind == KEY_BAR ? colour_bar_width(keys->ramp)
           : *key->words.text     ? SWATCH + 5
                                  : SWATCH - 10;
}

static void draw_mark(Canvas *canvas, const Keys *keys, const Key *key, Point left) {
    Box swatch = {left.x, left.y - 6, SWATCH, 12};
    if (key->kind == KEY_BAR) {
        colour_bar_draw(canvas, keys->ramp, left);
    } else if (key->kind == KEY_BAND) {
        pen_box(canvas, (Box){left.x, left.y - 4, SWATCH, 8}, 1.5);
        pen_fill(canvas, key->colour);
    } else if (key->kind == KEY_LINE || key->kind == KEY_DASHES) {
        pen_segment(canvas, swatch, left, (Point){left.x + SWATCH, left.y});
        pen_stroke(canvas, key->colour, key->kind == KEY_LINE ? 1.8 : 1,
                   key->kind == KEY_LINE ? LINE_SOLID : LINE_DASHED);
    } else if (key->kind != KEY_TEXT) {
        if (key->kind == KEY_HATCH) {
            pen_box(canvas, swatch, 0);
            pen_hatch(canvas, swatch);
        } else {
            draw_dots(canvas, keys->ramp, swatch, keys->least);
        }
        pen_box(canvas, swatch, 0);
        pen_stroke(canvas, FAINT, 0.7, LINE_SOLID);
    }
}

#define KEY_STYLE ((TextStyle){FACE_SERIF, TEXT_SIZE, INK, .halo = false})

static double key_width(Canvas *canvas, const Keys *keys, const Key *key) {
    return mark_width(keys, key) + text_size(canvas, KEY_STYLE, key->words.text).x + 12;
}

/* Keys that are too long for one row take two, and only then shrink. */
static void draw_keys(Canvas *canvas, const Keys *keys, Box box) {
    double total = 0;
    for (int i = 0; i < keys->count; i++) total += key_width(canvas, keys, &keys->keys[i]);
    int rows = total > box.width * 1.12 && !(keys->ramp && keys->ramp->kind == RAMP_STEPS) ? 2 : 1;
    for (int row = 0, first = 0; row < rows; row++) {
        int end = first;
        double width = 0;
        while (end < keys->count && (row == rows - 1 || width < total / rows))
            width += key_width(canvas, keys, &keys->keys[end++]);
        double shrink = fmin(1, box.width / fmax(1, width - 12));
        Point start = {round(box_centre(box).x - (width - 12) * shrink / 2),
                       round(box.y + box.height * (row + 0.5) / rows)};
        canvas_place(canvas, (Placement){start, 0, shrink});
        double x = 0;
        for (; first < end; first++) {
            const Key *key = &keys->keys[first];
            draw_mark(canvas, keys, key, (Point){x, 0});
            text_draw(canvas, KEY_STYLE, key->words.text,
                      (Point){x + mark_width(keys, key),
                              key->kind == KEY_TEXT && key[1].kind == KEY_BAR ? -8 : 0},
                      0);
            x += key_width(canvas, keys, key);
        }
        canvas_restore(canvas);
    }
}

void legend_draw(Canvas *canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    Box box = picture->legend;
    if (box.height == 0 || !(box.width > 0) || !scene->shape->polygon) return;
    Keys keys = {0};
    if (picture->pane_count == 3) {
        Box third = picture->panes[2].lens.box;
        picture->form->add_keys(&keys, picture, &picture->panes[2]);
        draw_keys(canvas, &keys, (Box){third.x, box.y, third.width, box.height});
        keys.count = 0;
        box.width = fmax(1, third.x - box.x - 10);
    }
    picture->form->add_keys(&keys, picture, picture->panes);
    draw_keys(canvas, &keys, box);
}

/* A formula breaks only before an equals sign. */
static bool is_bond(const char *text, const char *space) {
    static const char *const SIGNS[] = {"/", "−", "·", "="};
    for (size_t i = 0; *space == ' ' && i < COUNT_OF(SIGNS); i++) {
        ptrdiff_t length = (ptrdiff_t)strlen(SIGNS[i]);
        if (space - text > length && strncmp(space - length, SIGNS[i], length) == 0) return true;
        if (*SIGNS[i] != '=' && strncmp(space + 1, SIGNS[i], length) == 0 &&
            space[length + 1] == ' ')
            return true;
    }
    return false;
}

/* Neighbouring notes of one kind run on as one paragraph. Moves `next` past them. */
static char *paragraph(const Picture *picture, int *next) {
    char *text = NULL;
    const Note *first = &picture->notes[*next];
    for (const Note *note = first; *next < picture->note_count && note->kind == first->kind;
         note++, ++*next) {
        if (note > first) arrput(text, ' ');
        for (const char *at = note->text; *at; at++) {
            bool bond = is_bond(note->text, at);
            if (bond) arrput(text, '\xC2');
            arrput(text, bond ? '\xA0' : *at);
        }
    }
    arrput(text, '\0');
    return text;
}

static double set_notes(Canvas *canvas, const Picture *picture, double size, bool draw) {
    const Colour inks[] = {INK, WARNING, FAULT};
    Box box = picture->caption;
    double y = box.y;
    for (int first = 0; first < picture->note_count;) {
        TextStyle style = {FACE_SERIF, size, inks[picture->notes[first].kind], fmax(40, box.width),
                           .wraps = true};
        AUTO_ARRAY char *text = paragraph(picture, &first);
        if (draw) text_draw(canvas, style, text, (Point){box_centre(box).x, y}, 0.5);
        y += text_size(canvas, style, text).y;
    }
    return y - box.y;
}

void caption_draw(Canvas *canvas, const Picture *picture) {
    if (picture->caption.height == 0) return;
    /* Slightly smaller type is better than a line with one word on it. */
    double size = 16;
    while (size > 14 && set_notes(canvas, picture, size, false) / size >
                            set_notes(canvas, picture, 14, false) / 14 + 0.5)
        size -= 1;
    while (size > 8 && set_notes(canvas, picture, size, false) > picture->caption.height + 4)
        size -= 1;
    set_notes(canvas, picture, size, true);
}
