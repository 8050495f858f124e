#include "keys.h"

#include "colour_bar.h"
#include "ramp_style.h"

#define SWATCH 18.0

enum { MOST_LISTED_BANDS = 8 };

void keys_add(Keys *keys, KeyKind kind, Colour colour, Word words) {
    keys->keys[keys->count++] = (Key){kind, colour, .words = words};
}

static void add_stroke(Keys *keys, Stroke stroke, Word words) {
    keys->keys[keys->count++] = (Key){KEY_CURVE, INK, words, stroke};
}

void keys_add_curve(Keys *keys, int curve, Word words) {
    add_stroke(keys, curve_stroke(curve), words);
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

static KeyKind kind_of(Band band) { return band.low == band.high ? KEY_LINE : KEY_BAND; }

static void add_bands(Keys *keys, const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    const Bands *bands = &ramp->bands;
    if (ramp_is_of_isolines(ramp)) {
        keys_add(keys, KEY_LINE, ramp->colours[bands->count - 1], isolines_name(pane));
        return;
    }
    /* Bands in the theme's own ink are all alike, and share one mark. */
    bool alike = ramp->colours->role == AS_INK;
    keys_add(keys, alike ? kind_of(*bands->at) : KEY_TEXT, *ramp->colours,
             word("%s%s", pane->quantity.text, alike ? ":" : ""));
    int stride = (bands->count - 1) / MOST_LISTED_BANDS + 1;
    for (int i = 0; i < bands->count; i++) {
        Word name =
            i % stride == 0 ? band_name(bands->at[i].low, bands->at[i].high) : word("%s", "");
        if (!alike) keys_add(keys, kind_of(bands->at[i]), ramp->colours[i], name);
        else if (*name.text)
            keys_add(keys, KEY_TEXT, INK,
                     word("%s%s", name.text, stride > 1 && i + 1 < bands->count ? " …" : ""));
    }
    keys->levels = keys->count;
}

static void add_overlay(Keys *keys, const Picture *picture, const Pane *overlay) {
    /* Other panes' bands or isolines have named its levels already. */
    if (picture->panes->ramp.kind != RAMP_BANDS) add_bands(keys, overlay);
    add_stroke(keys, overlay_stroke(0, INK), family_name(picture->scene.family));
    add_stroke(keys, overlay_stroke(1, INK), family_name(picture->scene.other));
}

void keys_of_field(Keys *keys, const Picture *picture, const Pane *pane) {
    const Ramp *ramp = keys->ramp = &pane->ramp;
    bool difference = pane->layers->subtracts;
    if (ramp->kind == RAMP_BANDS) add_bands(keys, pane);
    if (ramp->kind == RAMP_STEPS) {
        keys_add(keys, KEY_TEXT, INK, pane->quantity);
        if (ramp->bands.count > 1) keys_add(keys, KEY_BAR, INK, word("%s", ""));
        else
            keys_add(keys, KEY_BAND, blend(ramp->colours[0], INK, 0.04),
                     difference ? word("none beyond rounding")
                                : rounded((ramp->bands.at->low + ramp->bands.at->high) / 2, 6));
    }
    const Pane *last = &picture->panes[picture->pane_count - 1];
    if (last->ramp.kind == RAMP_OVERLAY) add_overlay(keys, picture, last);
    if (search_cache_divides_by_zero(&picture->searches))
        keys_add(keys, KEY_LINE, FAULT, word("pole: Σψ = 0"));
    keys->least = search_cache_lowest(&picture->searches)->survey.low.value;
    if (ramp->marks_negative) keys_add(keys, KEY_DOTS, INK, word("negative"));
    if (picture->has_undefined) keys_add(keys, KEY_HATCH, INK, word("undefined"));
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

double key_mark_width(const Keys *keys, const Key *key) {
    return key->kind == KEY_TEXT    ? 0
           : key->kind == KEY_BAR   ? colour_bar_width(keys->ramp, keys->longest_bar)
           : key->kind == KEY_CURVE ? 2 * SWATCH + 5
           : *key->words.text       ? SWATCH + 5
                                    : SWATCH - 10;
}

void key_draw_mark(Canvas *canvas, const Keys *keys, const Key *key, Point left) {
    Box swatch = {left.x, left.y - 6, SWATCH, 12};
    if (key->kind == KEY_BAR) {
        colour_bar_draw(canvas, keys->ramp, left, keys->longest_bar);
    } else if (key->kind == KEY_CURVE) {
        pen_segment(canvas, box_grown(swatch, SWATCH), left, (Point){left.x + 2 * SWATCH, left.y});
        canvas_stroke(canvas, key->stroke);
    } else if (key->kind == KEY_BAND) {
        pen_box(canvas, (Box){left.x, left.y - 4, SWATCH, 8}, 1.5);
        canvas_fill(canvas, key->colour, FILL_EVEN_ODD);
        if (canvas->look.theme == THEME_PRINT) pen_stroke(canvas, INK, 0.7, LINE_SOLID);
        path_drop(canvas);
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
