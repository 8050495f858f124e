#include "legend.h"

#include "core/views/construction.h"

#include <string.h>

#define SWATCH 18.0
#define BAR_LENGTH 300.0
#define TEXT_SIZE 14.5

enum { MOST_KEYS = MAX_BANDS + 6, MOST_LISTED_BANDS = 8 };

typedef enum { KEY_TEXT, KEY_BAND, KEY_LINE, KEY_DASHES, KEY_HATCH, KEY_DOTS, KEY_BAR } KeyKind;

typedef struct {
    KeyKind kind;
    Colour colour;
    Word words;
} Key;

typedef struct {
    const Ramp *ramp;
    int count;
    Key keys[MOST_KEYS];
} Keys;

static void add(Keys *keys, KeyKind kind, Colour colour, Word words) {
    keys->keys[keys->count++] = (Key){kind, colour, words};
}

static void add_bands(Keys *keys, const Scene *scene, const Ramp *ramp) {
    const Bands *bands = &ramp->bands;
    if (ramp->spacing > 0) {
        add(keys, KEY_LINE, ramp->colours[0],
            word("%s at every %s", quantity_name(scene->vertex).text,
                 rounded(ramp->spacing, 3).text));
        return;
    }
    add(keys, KEY_TEXT, INK, quantity_name(scene->vertex));
    int stride = (bands->count - 1) / MOST_LISTED_BANDS + 1;
    for (int i = 0; i < bands->count; i++) {
        bool named = i % stride == 0;
        add(keys, bands->at[i].low == bands->at[i].high ? KEY_LINE : KEY_BAND, ramp->colours[i],
            named ? band_name(bands->at[i].low, bands->at[i].high) : word("%s", ""));
    }
}

static void add_field_keys(Keys *keys, const Picture *picture, const Pane *pane, bool with_marks) {
    const Scene *scene = &picture->scene;
    const Ramp *ramp = keys->ramp = &pane->ramp;
    bool difference = pane->layers->subtracts;
    if (ramp->kind == RAMP_BANDS) add_bands(keys, scene, ramp);
    if (ramp->kind == RAMP_OVERLAY) {
        KeyKind kind = ramp->labelled ? KEY_LINE : KEY_BAND;
        add(keys, kind, FIRST_FAMILY, word("%s", family_name(scene->family)));
        add(keys, kind, SECOND_FAMILY, word("%s", family_name(scene->other)));
        add(keys, kind, BOTH_FAMILIES, word("both"));
    }
    if (ramp->kind == RAMP_STEPS) {
        add(keys, KEY_TEXT, INK,
            scene->view == VIEW_INTERPOLATION ? word("Σψᵢfᵢ / Σψᵢ")
            : difference ? word("difference in %s", quantity_name(scene->vertex).text)
                         : quantity_name(scene->vertex));
        if (ramp->bands.count > 1) add(keys, KEY_BAR, INK, word("%s", ""));
        else
            add(keys, KEY_BAND, blend(ramp->colours[0], INK, 0.04),
                difference ? word("none beyond rounding")
                           : rounded((ramp->bands.at->low + ramp->bands.at->high) / 2, 6));
    }
    if (picture_divides_by_zero(picture)) add(keys, KEY_LINE, FAULT, word("pole: Σψ = 0"));
    if (with_marks && ramp->marks_negative) add(keys, KEY_DOTS, INK, word("negative"));
    if (with_marks && picture->has_undefined) add(keys, KEY_HATCH, INK, word("undefined"));
}

static void add_construction_keys(Keys *keys, const Scene *scene) {
    if (scene->family.method == SPHBARY_NC) {
        add(keys, KEY_LINE, SOLID_INK, word("edge of Q, with φ at each vertex"));
        add(keys, KEY_DASHES, SOLID_INK, word("hidden"));
        add(keys, KEY_LINE, NEGATIVE, word("reflex"));
    } else if (scene->family.method == SPHBARY_CC) {
        add(keys, KEY_LINE, FAINT, word("ray from the centre"));
        add(keys, KEY_LINE, GNOMONIC_INK, word("projected polygon"));
    } else {
        add(keys, KEY_LINE, ACCENT, word("arc θ"));
        add(keys, KEY_BAND, faded(SECOND_FAMILY, 0.6F),
            word("angles in %s", symbol("w", shown_vertex(scene)).text));
    }
}

static void draw_bar(Canvas canvas, const Ramp *ramp, Point left) {
    cairo_t *cr = canvas.cr;
    int count = ramp->bands.count;
    Box bar = {left.x + 10, left.y - 13, BAR_LENGTH, 12};
    /* Each step reaches to the end, under the later ones, so that no seam shows. */
    for (int i = 0; i < count; i++) {
        pen_box(cr,
                (Box){bar.x + bar.width * i / count, bar.y, bar.width * (count - i) / count,
                      bar.height},
                0);
        pen_fill(cr, ramp->colours[i]);
    }
    pen_box(cr, bar, 0);
    pen_stroke(cr, MUTED, 0.7, LINE_SOLID);
    double low = ramp->bands.at[0].low;
    double range = ramp->bands.at[count - 1].high - low;
    double first = ceil(low / ramp->spacing - 1e-6);
    TextStyle style = {FACE_SERIF, 13, INK, .halo = false};
    double free_from = -INFINITY;
    for (int k = 0; k < 12 && (first + k - 1e-6) * ramp->spacing <= low + range; k++) {
        double value = (first + k) * ramp->spacing;
        double x = bar.x + bar.width * (value - low) / range;
        cairo_move_to(cr, x, bar.y + bar.height);
        cairo_rel_line_to(cr, 0, 3);
        pen_stroke(cr, MUTED, 0.7, LINE_SOLID);
        Word name = on_scale(value, ramp->spacing);
        double half = text_size(canvas.type, style, name.text).x / 2 + 3;
        if (x - half < free_from) continue;
        text_draw(canvas, style, name.text, (Point){x, bar.y + bar.height + 11}, 0.5);
        free_from = x + half;
    }
}

static double mark_width(const Key *key) {
    return key->kind == KEY_TEXT  ? 0
           : key->kind == KEY_BAR ? BAR_LENGTH + 20
           : *key->words.text     ? SWATCH + 5
                                  : SWATCH - 10;
}

static void draw_mark(Canvas canvas, const Keys *keys, const Key *key, Point left) {
    cairo_t *cr = canvas.cr;
    Box swatch = {left.x, left.y - 6, SWATCH, 12};
    if (key->kind == KEY_BAR) {
        draw_bar(canvas, keys->ramp, left);
    } else if (key->kind == KEY_BAND) {
        pen_box(cr, (Box){left.x, left.y - 4, SWATCH, 8}, 1.5);
        pen_fill(cr, key->colour);
    } else if (key->kind == KEY_LINE || key->kind == KEY_DASHES) {
        pen_segment(cr, swatch, left, (Point){left.x + SWATCH, left.y});
        pen_stroke(cr, key->colour, key->kind == KEY_LINE ? 1.8 : 1,
                   key->kind == KEY_LINE ? LINE_SOLID : LINE_DASHED);
    } else if (key->kind != KEY_TEXT) {
        pen_box(cr, swatch, 0);
        (key->kind == KEY_HATCH ? pen_hatch : pen_stipple)(cr, swatch);
        pen_box(cr, swatch, 0);
        pen_stroke(cr, FAINT, 0.7, LINE_SOLID);
    }
}

#define KEY_STYLE ((TextStyle){FACE_SERIF, TEXT_SIZE, INK, .halo = false})

static double key_width(Canvas canvas, const Key *key) {
    return mark_width(key) + text_size(canvas.type, KEY_STYLE, key->words.text).x + 12;
}

/* Keys that are too long for one row take two, and only then shrink. */
static void draw_keys(Canvas canvas, const Keys *keys, Box box) {
    double total = 0;
    for (int i = 0; i < keys->count; i++) total += key_width(canvas, &keys->keys[i]);
    int rows = total > box.width * 1.12 && !(keys->ramp && keys->ramp->kind == RAMP_STEPS) ? 2 : 1;
    for (int row = 0, first = 0; row < rows; row++) {
        int end = first;
        double width = 0;
        while (end < keys->count && (row == rows - 1 || width < total / rows))
            width += key_width(canvas, &keys->keys[end++]);
        double shrink = fmin(1, box.width / fmax(1, width - 12));
        cairo_save(canvas.cr);
        cairo_translate(canvas.cr, round(box_centre(box).x - (width - 12) * shrink / 2),
                        round(box.y + box.height * (row + 0.5) / rows));
        cairo_scale(canvas.cr, shrink, shrink);
        double x = 0;
        for (; first < end; first++) {
            const Key *key = &keys->keys[first];
            draw_mark(canvas, keys, key, (Point){x, 0});
            text_draw(canvas, KEY_STYLE, key->words.text,
                      (Point){x + mark_width(key),
                              key->kind == KEY_TEXT && key[1].kind == KEY_BAR ? -8 : 0},
                      0);
            x += key_width(canvas, key);
        }
        cairo_restore(canvas.cr);
    }
}

void legend_draw(Canvas canvas, const Picture *picture) {
    const Scene *scene = &picture->scene;
    Box box = picture->legend;
    if (box.height == 0 || !(box.width > 0) || !scene->shape->polygon) return;
    Keys keys = {0};
    if (picture->pane_count == 3) {
        Box third = picture->panes[2].lens.box;
        add_field_keys(&keys, picture, &picture->panes[2], false);
        draw_keys(canvas, &keys, (Box){third.x, box.y, third.width, box.height});
        keys.count = 0;
        box.width = fmax(1, third.x - box.x - 10);
    }
    if (scene->view == VIEW_CONSTRUCTION) add_construction_keys(&keys, scene);
    else add_field_keys(&keys, picture, picture->panes, true);
    draw_keys(canvas, &keys, box);
}

/* Neighbouring notes of one kind run on as one paragraph. Returns the next note's index. */
static int paragraph(const Picture *picture, int first, GString *text) {
    g_string_assign(text, picture->notes[first].text);
    int next = first + 1;
    for (; next < picture->note_count && picture->notes[next].kind == picture->notes[first].kind;
         next++)
        g_string_append_printf(text, " %s", picture->notes[next].text);
    /* A formula breaks only before an equals sign. */
    static const char *const BONDS[][2] = {{" / ", "\u00A0/\u00A0"},
                                           {" − ", "\u00A0−\u00A0"},
                                           {" · ", "\u00A0·\u00A0"},
                                           {"= ", "=\u00A0"}};
    for (size_t i = 0; i < G_N_ELEMENTS(BONDS); i++)
        g_string_replace(text, BONDS[i][0], BONDS[i][1], 0);
    return next;
}

static double set_notes(Canvas canvas, const Picture *picture, double size, bool draw) {
    const Colour inks[] = {INK, WARNING, FAULT};
    Box box = picture->caption;
    g_autoptr(GString) text = g_string_new(NULL);
    double y = box.y;
    for (int first = 0; first < picture->note_count;) {
        TextStyle style = {FACE_SERIF, size, inks[picture->notes[first].kind], fmax(40, box.width),
                           .wraps = true};
        first = paragraph(picture, first, text);
        if (draw) text_draw(canvas, style, text->str, (Point){box_centre(box).x, y}, 0.5);
        y += text_size(canvas.type, style, text->str).y;
    }
    return y - box.y;
}

void caption_draw(Canvas canvas, const Picture *picture) {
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
