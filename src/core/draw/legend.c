#include "legend.h"

#define KEY_STYLE ((TextStyle){FACE_SERIF, 14.5, INK, .halo = false})
#define SPACE 12.0
#define ROW_HEIGHT 22.0
#define BAR_ROW_HEIGHT 42.0

typedef struct {
    int first, end;
    double width, height;
} Row;

typedef struct {
    Keys keys;
    int parting; /* the key that must begin a row */
    int row_count;
    Row rows[MOST_KEYS];
} Legend;

static double key_width(Canvas *canvas, const Keys *keys, int index) {
    const Key *key = &keys->keys[index];
    return key_mark_width(keys, key) + text_size(canvas, KEY_STYLE, key->words.text).x + SPACE;
}

static void break_rows(Canvas *canvas, Legend *legend, double width) {
    legend->row_count = 0;
    for (int i = 0; i < legend->keys.count; i++) {
        double needed = key_width(canvas, &legend->keys, i);
        bool is_bar = legend->keys.keys[i].kind == KEY_BAR;
        if (i == 0 || i == legend->parting ||
            (!is_bar && legend->rows[legend->row_count - 1].width + needed > width))
            legend->rows[legend->row_count++] = (Row){i, i, -SPACE, ROW_HEIGHT};
        Row *row = &legend->rows[legend->row_count - 1];
        *row = (Row){row->first, i + 1, row->width + needed, is_bar ? BAR_ROW_HEIGHT : row->height};
    }
}

/* Unless that takes a further row. */
static void keep_levels_apart(Canvas *canvas, Legend *legend, double width) {
    int rows = legend->row_count;
    legend->parting = legend->keys.levels;
    break_rows(canvas, legend, width);
    if (legend->row_count == rows) return;
    legend->parting = 0;
    break_rows(canvas, legend, width);
}

/* At a real size there are as many rows as it needs. Elsewhere keys take two at most, and then
 * shrink. */
static Legend legend_of(Canvas *canvas, const Picture *picture, double width) {
    Legend legend = {.keys.longest_bar = INFINITY};
    if (!picture->scene.shape->polygon) return legend;
    picture->variant->add_keys(&legend.keys, picture, picture->panes);
    if (picture->at_real_size)
        legend.keys.longest_bar = width - key_width(canvas, &legend.keys, 0) - 50;
    bool has_bar = legend.keys.count > 1 && legend.keys.keys[1].kind == KEY_BAR;
    double room = picture->at_real_size ? width : has_bar ? INFINITY : 1.12 * width;
    for (break_rows(canvas, &legend, room); !picture->at_real_size && legend.row_count > 2;
         break_rows(canvas, &legend, room))
        room *= 1.1;
    int rows = legend.row_count;
    if (picture->at_real_size) keep_levels_apart(canvas, &legend, room);
    /* The narrowest rows that are no more in number are the most even. */
    while (rows > 1 && legend.row_count == rows && room > width / 3)
        break_rows(canvas, &legend, room -= SPACE);
    if (legend.row_count > rows) break_rows(canvas, &legend, room + SPACE);
    return legend;
}

double legend_height(Canvas *canvas, const Picture *picture, double width) {
    Legend legend = legend_of(canvas, picture, width);
    double height = 0;
    for (int k = 0; k < legend.row_count; k++) height += legend.rows[k].height;
    return height;
}

static void draw_row(Canvas *canvas, const Keys *keys, Row row) {
    double x = 0;
    for (int i = row.first; i < row.end; i++) {
        const Key *key = &keys->keys[i];
        key_draw_mark(canvas, keys, key, (Point){x, 0});
        text_draw(canvas, KEY_STYLE, key->words.text,
                  (Point){x + key_mark_width(keys, key),
                          key->kind == KEY_TEXT && key[1].kind == KEY_BAR ? -8 : 0},
                  0);
        x += key_width(canvas, keys, i);
    }
}

void legend_draw(Canvas *canvas, const Picture *picture) {
    Box box = picture->legend;
    if (box.height == 0 || !(box.width > 0)) return;
    Legend legend = legend_of(canvas, picture, box.width);
    double y = box.y;
    for (const Row *row = legend.rows; row < legend.rows + legend.row_count; row++) {
        double height = picture->at_real_size ? row->height : box.height / legend.row_count;
        double shrink = picture->at_real_size ? 1 : fmin(1, box.width / fmax(1, row->width));
        Point start = {round(box_centre(box).x - row->width * shrink / 2), round(y + height / 2)};
        canvas_place(canvas, (Placement){start, 0, shrink});
        draw_row(canvas, &legend.keys, *row);
        canvas_restore(canvas);
        y += height;
    }
}
