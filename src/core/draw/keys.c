#include "keys.h"

#include "colour_bar.h"
#include "ramp_style.h"

#define SWATCH 18.0

enum { MOST_LISTED_BANDS = 8 };

void legend_add(Legend *legend, MarkKind kind, Colour colour, Word words) {
    legend->entries[legend->count++] = (LegendEntry){kind, colour, .words = words};
}

static void add_stroke(Legend *legend, Stroke stroke, Word words) {
    legend->entries[legend->count++] = (LegendEntry){MARK_CURVE, INK, words, stroke};
}

void legend_add_curve(Legend *legend, int curve, Word words) {
    add_stroke(legend, curve_stroke(curve), words);
}

static Word isolines_name(const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    Word name = word("%s at %s", pane->quantity.text,
                     ramp->log_levels ? ramp->log_levels
                                      : word("every %s", rounded(ramp->spacing, 3).text).text);
    if (!ramp->runs_below && !ramp->runs_above) return name;
    return word("%s, from %s to %s", name.text, ramp_level_name(ramp, 0).text,
                ramp_level_name(ramp, ramp->bands.count - 1).text);
}

static MarkKind kind_of(Band band) { return band.low == band.high ? MARK_LINE : MARK_BAND; }

static void add_bands(Legend *legend, const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    const Bands *bands = &ramp->bands;
    if (ramp_is_of_isolines(ramp)) {
        legend_add(legend, MARK_LINE, ramp->colours[bands->count - 1], isolines_name(pane));
        return;
    }
    /* Bands in the theme's own ink are all alike, and share one mark. */
    bool alike = ramp->colours->role == AS_INK;
    legend_add(legend, alike ? kind_of(*bands->at) : MARK_TEXT, *ramp->colours,
               word("%s%s", pane->quantity.text, alike ? ":" : ""));
    int stride = (bands->count - 1) / MOST_LISTED_BANDS + 1;
    for (int i = 0; i < bands->count; i++) {
        Word name =
            i % stride == 0 ? band_name(bands->at[i].low, bands->at[i].high) : word("%s", "");
        if (!alike) legend_add(legend, kind_of(bands->at[i]), ramp->colours[i], name);
        else if (*name.text)
            legend_add(legend, MARK_TEXT, INK,
                       word("%s%s", name.text, stride > 1 && i + 1 < bands->count ? " …" : ""));
    }
    legend->levels = legend->count;
}

static void add_overlay(Legend *legend, const Picture *picture, const Pane *overlay) {
    /* Other panes' bands or isolines have named its levels already. */
    if (picture->panes->ramp.kind != RAMP_BANDS) add_bands(legend, overlay);
    add_stroke(legend, overlay_stroke(0, INK), family_name(picture->scene.family));
    add_stroke(legend, overlay_stroke(1, INK), family_name(picture->scene.other));
}

void legend_of_field(Legend *legend, const Picture *picture, const Pane *pane) {
    const Ramp *ramp = legend->ramp = &pane->ramp;
    bool difference = pane->layers->subtracts;
    if (ramp->kind == RAMP_BANDS) add_bands(legend, pane);
    if (ramp->kind == RAMP_STEPS) {
        legend_add(legend, MARK_TEXT, INK, pane->quantity);
        if (ramp->bands.count > 1) legend_add(legend, MARK_BAR, INK, word("%s", ""));
        else
            legend_add(legend, MARK_BAND, blend(ramp->colours[0], INK, 0.04),
                       difference ? word("none beyond rounding")
                                  : rounded((ramp->bands.at->low + ramp->bands.at->high) / 2, 6));
    }
    const Pane *last = &picture->panes[picture->pane_count - 1];
    if (last->ramp.kind == RAMP_OVERLAY) add_overlay(legend, picture, last);
    if (search_cache_divides_by_zero(&picture->searches))
        legend_add(legend, MARK_LINE, FAULT, word("pole: Σψ = 0"));
    legend->least = search_cache_lowest(&picture->searches)->survey.low.value;
    if (ramp->marks_negative) legend_add(legend, MARK_DOTS, INK, word("negative"));
    if (picture->has_undefined) legend_add(legend, MARK_HATCH, INK, word("undefined"));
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

double legend_mark_width(const Legend *legend, const LegendEntry *entry) {
    return entry->kind == MARK_TEXT    ? 0
           : entry->kind == MARK_BAR   ? colour_bar_width(legend->ramp, legend->longest_bar)
           : entry->kind == MARK_CURVE ? 2 * SWATCH + 5
           : *entry->words.text        ? SWATCH + 5
                                       : SWATCH - 10;
}

void legend_draw_mark(Canvas *canvas, const Legend *legend, const LegendEntry *entry, Point left) {
    Box swatch = {left.x, left.y - 6, SWATCH, 12};
    if (entry->kind == MARK_BAR) {
        colour_bar_draw(canvas, legend->ramp, left, legend->longest_bar);
    } else if (entry->kind == MARK_CURVE) {
        pen_segment(canvas, box_grown(swatch, SWATCH), left, (Point){left.x + 2 * SWATCH, left.y});
        canvas_stroke(canvas, entry->stroke);
    } else if (entry->kind == MARK_BAND) {
        pen_box(canvas, (Box){left.x, left.y - 4, SWATCH, 8}, 1.5);
        canvas_fill(canvas, entry->colour, FILL_EVEN_ODD);
        if (canvas->look.theme == THEME_PRINT) pen_stroke(canvas, INK, 0.7, LINE_SOLID);
        path_drop(canvas);
    } else if (entry->kind == MARK_LINE || entry->kind == MARK_DASHES) {
        pen_segment(canvas, swatch, left, (Point){left.x + SWATCH, left.y});
        pen_stroke(canvas, entry->colour, entry->kind == MARK_LINE ? 1.8 : 1,
                   entry->kind == MARK_LINE ? LINE_SOLID : LINE_DASHED);
    } else if (entry->kind != MARK_TEXT) {
        if (entry->kind == MARK_HATCH) {
            pen_box(canvas, swatch, 0);
            pen_hatch(canvas, swatch);
        } else {
            draw_dots(canvas, legend->ramp, swatch, legend->least);
        }
        pen_box(canvas, swatch, 0);
        pen_stroke(canvas, FAINT, 0.7, LINE_SOLID);
    }
}
