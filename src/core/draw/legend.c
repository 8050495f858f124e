#include "legend.h"

#include "colour_bar.h"
#include "ramp_style.h"
#include "steadiness.h"

#define ENTRY_STYLE ((TextStyle){FACE_SERIF, 14.5, INK, .halo = false})
#define SWATCH 18.0
#define SPACE 12.0
#define ROW_HEIGHT 22.0
#define BAR_ROW_HEIGHT 42.0
/* With less room than this beside its name, a colour bar takes the next row. */
#define LEAST_BAR_ROOM 170.0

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

/* 0 if they differ in width. */
static double common_width(const Bands *bands) {
    double width = bands->at->high - bands->at->low;
    for (int i = 1; i < bands->count; i++)
        if (fabs(bands->at[i].high - bands->at[i].low - width) > 1e-9 * width) return 0;
    return width;
}

static void add_bands(Legend *legend, const Pane *pane) {
    const Ramp *ramp = &pane->ramp;
    const Bands *bands = &ramp->bands;
    if (ramp_is_of_isolines(ramp)) {
        legend_add(legend, MARK_LINE, ramp->colours[bands->count - 1], isolines_name(pane));
        return;
    }
    /* Bands in the theme's own ink are all alike, and share one mark. */
    bool alike = ramp->colours->role == AS_INK;
    /* They carry their values, so the legend need only say how to read those. */
    if (alike && ramp->labelled && ramp->print_line_count == 0 && common_width(bands) > 0) {
        legend_add(legend, MARK_BAND, *ramp->colours,
                   word("bands of %s, from the label to %s above it", pane->quantity.text,
                        rounded(common_width(bands), 6).text));
        legend->levels = legend->count;
        return;
    }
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
    bool difference = pane->layers->subtracts || *pane->layers->minus;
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
    legend->least = picture->steadiness ? picture->steadiness->least
                                        : search_cache_lowest(&picture->searches)->survey.low.value;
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

static double mark_width(Canvas *canvas, const Legend *legend, const LegendEntry *entry) {
    return entry->kind == MARK_TEXT    ? 0
           : entry->kind == MARK_BAR   ? colour_bar_width(canvas, legend->ramp, legend->bar_room)
           : entry->kind == MARK_CURVE ? 2 * SWATCH + 5
           : *entry->words.text        ? SWATCH + 5
                                       : SWATCH - 10;
}

static void draw_mark(Canvas *canvas, const Legend *legend, const LegendEntry *entry, Point left) {
    Box swatch = {left.x, left.y - 6, SWATCH, 12};
    if (entry->kind == MARK_BAR) {
        colour_bar_draw(canvas, legend->ramp, left, legend->bar_room);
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

typedef struct {
    int first, end;
    double width, height;
} Row;

typedef struct {
    Legend legend;
    int parting; /* the entry that must begin a row */
    bool bar_has_own_row;
    int row_count;
    Row rows[MOST_LEGEND_ENTRIES];
} LegendRows;

static TextStyle words_style(Canvas *canvas, const Legend *legend, const LegendEntry *entry) {
    TextStyle style = ENTRY_STYLE;
    double room = legend->entry_room - mark_width(canvas, legend, entry);
    style.wraps = *entry->words.text && text_size(canvas, style, entry->words.text).x > room;
    if (style.wraps) style.width = fmax(20, room);
    return style;
}

static Point words_size(Canvas *canvas, const Legend *legend, const LegendEntry *entry) {
    return text_size(canvas, words_style(canvas, legend, entry), entry->words.text);
}

static double entry_width(Canvas *canvas, const Legend *legend, int index) {
    const LegendEntry *entry = &legend->entries[index];
    return mark_width(canvas, legend, entry) + words_size(canvas, legend, entry).x + SPACE;
}

static void break_rows(Canvas *canvas, LegendRows *layout, double width) {
    layout->row_count = 0;
    for (int i = 0; i < layout->legend.count; i++) {
        double needed = entry_width(canvas, &layout->legend, i);
        const LegendEntry *entry = &layout->legend.entries[i];
        bool is_bar = entry->kind == MARK_BAR;
        double height = is_bar ? BAR_ROW_HEIGHT
                        : words_style(canvas, &layout->legend, entry).wraps
                            ? words_size(canvas, &layout->legend, entry).y + 2
                            : ROW_HEIGHT;
        if (i == 0 || i == layout->parting ||
            (is_bar ? layout->bar_has_own_row
                    : layout->rows[layout->row_count - 1].width + needed > width))
            layout->rows[layout->row_count++] = (Row){i, i, -SPACE, ROW_HEIGHT};
        Row *row = &layout->rows[layout->row_count - 1];
        *row = (Row){row->first, i + 1, row->width + needed, fmax(row->height, height)};
    }
}

/* Starts a new row after the entries that name levels, unless that takes a further row. */
static void keep_levels_apart(Canvas *canvas, LegendRows *layout, double width) {
    int rows = layout->row_count;
    layout->parting = layout->legend.levels;
    break_rows(canvas, layout, width);
    if (layout->row_count == rows) return;
    layout->parting = 0;
    break_rows(canvas, layout, width);
}

/* At a real size the legend has as many rows as it needs. Otherwise it has two at most, and shrinks
 * to fit. */
static LegendRows lay_out(Canvas *canvas, const Picture *picture, double width) {
    LegendRows layout = {.legend = {.bar_room = INFINITY, .entry_room = INFINITY}};
    if (!picture->scene.shape->polygon) return layout;
    picture->variant->fill_legend(&layout.legend, picture, picture->panes);
    for (int i = 0; i < layout.legend.count; i++)
        layout.legend.entries[i].words = steady_words(picture, layout.legend.entries[i].words);
    if (picture->at_real_size) {
        layout.legend.entry_room = width - 2;
        double beside = width - 2 - entry_width(canvas, &layout.legend, 0);
        layout.bar_has_own_row = beside < LEAST_BAR_ROOM;
        layout.legend.bar_room = layout.bar_has_own_row ? width - 2 : beside;
    }
    bool has_bar = layout.legend.count > 1 && layout.legend.entries[1].kind == MARK_BAR;
    double room = picture->at_real_size ? width : has_bar ? INFINITY : 1.12 * width;
    for (break_rows(canvas, &layout, room); !picture->at_real_size && layout.row_count > 2;
         break_rows(canvas, &layout, room))
        room *= 1.1;
    int rows = layout.row_count;
    if (picture->at_real_size) keep_levels_apart(canvas, &layout, room);
    /* Even out the rows: narrow the room until one more row would be needed. */
    while (rows > 1 && layout.row_count == rows && room > width / 3)
        break_rows(canvas, &layout, room -= SPACE);
    if (layout.row_count > rows) break_rows(canvas, &layout, room + SPACE);
    return layout;
}

double legend_height(Canvas *canvas, const Picture *picture, double width) {
    LegendRows layout = lay_out(canvas, picture, width);
    double height = 0;
    for (int k = 0; k < layout.row_count; k++) height += layout.rows[k].height;
    return height;
}

static void draw_row(Canvas *canvas, const Legend *legend, Row row) {
    double x = 0;
    for (int i = row.first; i < row.end; i++) {
        const LegendEntry *entry = &legend->entries[i];
        TextStyle style = words_style(canvas, legend, entry);
        bool names_bar = i + 1 < row.end && entry[1].kind == MARK_BAR;
        double y = style.wraps ? -words_size(canvas, legend, entry).y / 2 : names_bar ? -8 : 0;
        draw_mark(canvas, legend, entry, (Point){x, 0});
        text_draw(canvas, style, entry->words.text,
                  (Point){x + mark_width(canvas, legend, entry), y}, 0);
        x += entry_width(canvas, legend, i);
    }
}

void legend_draw(Canvas *canvas, const Picture *picture) {
    Box box = picture->legend;
    if (box.height == 0 || !(box.width > 0)) return;
    LegendRows layout = lay_out(canvas, picture, box.width);
    double y = box.y;
    for (const Row *row = layout.rows; row < layout.rows + layout.row_count; row++) {
        double height = picture->at_real_size ? row->height : box.height / layout.row_count;
        double shrink = picture->at_real_size ? 1 : fmin(1, box.width / fmax(1, row->width));
        Point start = {round(box_centre(box).x - row->width * shrink / 2), round(y + height / 2)};
        canvas_place(canvas, (Placement){start, 0, shrink});
        draw_row(canvas, &layout.legend, *row);
        canvas_restore(canvas);
        y += height;
    }
}
