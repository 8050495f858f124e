#include "legend.h"

#define ENTRY_STYLE ((TextStyle){FACE_SERIF, 14.5, INK, .halo = false})
#define SPACE 12.0
#define ROW_HEIGHT 22.0
#define BAR_ROW_HEIGHT 42.0

typedef struct {
    int first, end;
    double width, height;
} Row;

typedef struct {
    Legend legend;
    int parting; /* the entry that must begin a row */
    int row_count;
    Row rows[MOST_LEGEND_ENTRIES];
} LegendRows;

static double entry_width(Canvas *canvas, const Legend *legend, int index) {
    const LegendEntry *entry = &legend->entries[index];
    return legend_mark_width(legend, entry) + text_size(canvas, ENTRY_STYLE, entry->words.text).x +
           SPACE;
}

static void break_rows(Canvas *canvas, LegendRows *layout, double width) {
    layout->row_count = 0;
    for (int i = 0; i < layout->legend.count; i++) {
        double needed = entry_width(canvas, &layout->legend, i);
        bool is_bar = layout->legend.entries[i].kind == MARK_BAR;
        if (i == 0 || i == layout->parting ||
            (!is_bar && layout->rows[layout->row_count - 1].width + needed > width))
            layout->rows[layout->row_count++] = (Row){i, i, -SPACE, ROW_HEIGHT};
        Row *row = &layout->rows[layout->row_count - 1];
        *row = (Row){row->first, i + 1, row->width + needed, is_bar ? BAR_ROW_HEIGHT : row->height};
    }
}

/* Unless that takes a further row. */
static void keep_levels_apart(Canvas *canvas, LegendRows *layout, double width) {
    int rows = layout->row_count;
    layout->parting = layout->legend.levels;
    break_rows(canvas, layout, width);
    if (layout->row_count == rows) return;
    layout->parting = 0;
    break_rows(canvas, layout, width);
}

/* At a real size there are as many rows as it needs. Elsewhere keys take two at most, and then
 * shrink. */
static LegendRows lay_out(Canvas *canvas, const Picture *picture, double width) {
    LegendRows layout = {.legend.longest_bar = INFINITY};
    if (!picture->scene.shape->polygon) return layout;
    picture->variant->fill_legend(&layout.legend, picture, picture->panes);
    if (picture->at_real_size)
        layout.legend.longest_bar = width - entry_width(canvas, &layout.legend, 0) - 50;
    bool has_bar = layout.legend.count > 1 && layout.legend.entries[1].kind == MARK_BAR;
    double room = picture->at_real_size ? width : has_bar ? INFINITY : 1.12 * width;
    for (break_rows(canvas, &layout, room); !picture->at_real_size && layout.row_count > 2;
         break_rows(canvas, &layout, room))
        room *= 1.1;
    int rows = layout.row_count;
    if (picture->at_real_size) keep_levels_apart(canvas, &layout, room);
    /* The narrowest rows that are no more in number are the most even. */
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
        legend_draw_mark(canvas, legend, entry, (Point){x, 0});
        text_draw(canvas, ENTRY_STYLE, entry->words.text,
                  (Point){x + legend_mark_width(legend, entry),
                          entry->kind == MARK_TEXT && entry[1].kind == MARK_BAR ? -8 : 0},
                  0);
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
