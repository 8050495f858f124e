#include "marks.h"

#include "core/draw/pen.h"

#include <string.h>

void marks_init(Marks *marks) {
    *marks = (Marks){g_array_new(FALSE, FALSE, sizeof(Mark)),
                     g_array_new(FALSE, FALSE, sizeof(Mark)), g_string_chunk_new(4096)};
}

void marks_clear(Marks *marks) {
    g_clear_pointer(&marks->listed, g_array_unref);
    g_clear_pointer(&marks->painted, g_array_unref);
    g_clear_pointer(&marks->texts, g_string_chunk_free);
}

void marks_restart(Marks *marks) {
    g_array_set_size(marks->listed, 0);
    g_string_chunk_clear(marks->texts);
}

/* FNV-1a. */
static guint64 hashed(guint64 hash, const void *data, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const unsigned char *)data)[i]) * 0x100000001B3U;
    return hash;
}

void marks_add(Marks *marks, Mark mark) {
    if (!boxes_overlap(mark.box, mark.clip)) return;
    const Box boxes[] = {mark.box, mark.clip};
    const Colour colours[] = {mark.fill, mark.rim, mark.style.colour};
    const float numbers[] = {(float)mark.depth,      (float)mark.radius,
                             (float)mark.icon,       (float)mark.style.face,
                             (float)mark.style.size, (float)mark.image_serial};
    mark.hash =
        hashed(hashed(hashed(0xCBF29CE484222325U, boxes, sizeof boxes), colours, sizeof colours),
               numbers, sizeof numbers);
    if (mark.text) {
        mark.text = g_string_chunk_insert(marks->texts, mark.text);
        mark.hash = hashed(mark.hash, mark.text, strlen(mark.text));
    }
    g_array_append_val(marks->listed, mark);
}

static void add_missing(cairo_region_t *region, const GArray *these, const GArray *those,
                        double scale) {
    for (guint i = 0; i < these->len; i++) {
        const Mark *mark = &g_array_index(these, Mark, i);
        bool found = false;
        for (guint k = 0; !found && k < those->len; k++)
            found = g_array_index(those, Mark, (i + k) % those->len).hash == mark->hash;
        Box box = box_grown(box_scaled(mark->box, scale), 2);
        if (!found)
            cairo_region_union_rectangle(
                region,
                &(cairo_rectangle_int_t){(int)box.x, (int)box.y, (int)box.width, (int)box.height});
    }
}

cairo_region_t *marks_changes(const Marks *marks, double scale) {
    cairo_region_t *region = cairo_region_create();
    add_missing(region, marks->listed, marks->painted, scale);
    add_missing(region, marks->painted, marks->listed, scale);
    return region;
}

enum { LIFT = 99 };

/* Strokes on a grid of half points about the centre; a pair of LIFT lifts the pen, and 0, 0 ends.
 */
static const signed char ICONS[][30] = {
    [ICON_UNDO] = {-5, -11, -11, -5, -5, 1, LIFT, LIFT, -11, -5, 4,
                   -5, 9,   -3,  11, 2,  9, 8,    4,    10,  -3, 10},
    [ICON_REDO] = {5,  -11, 11, -5,  5, 1,  LIFT, LIFT, 11, -5, -4,
                   -5, -9,  -3, -11, 2, -9, 8,    -4,   10, 3,  10},
    [ICON_UP] = {-7, 3, 0, -4, 7, 3},
    [ICON_DOWN] = {-7, -3, 0, 4, 7, -3},
    [ICON_LEFT] = {4, -8, -4, 0, 4, 8},
    [ICON_RIGHT] = {-4, -8, 4, 0, -4, 8},
    [ICON_CLOSE] = {-7, -7, 7, 7, LIFT, LIFT, 7, -7, -7, 7},
    [ICON_PLUS] = {-9, 0, 9, 0, LIFT, LIFT, 0, -9, 0, 9},
    [ICON_MINUS] = {-9, 0, 9, 0},
    [ICON_TICK] = {-7, 1, -2, 6, 7, -5},
    [ICON_FOLDER] = {-12, -9, -4, -9, -1, -5, 12, -5, 12, 9, -12, 9, -12, -9},
    [ICON_SHRINK] = {11,   -11, 3,  -3, LIFT, LIFT, 3,    -10, 3,  -3, 10, -3,  LIFT,
                     LIFT, -11, 11, -3, 3,    LIFT, LIFT, -3,  10, -3, 3,  -10, 3},
    [ICON_GROW] = {10, -10, -10,  10,   LIFT, LIFT, 2,   -10, 10,  -10,
                   10, -2,  LIFT, LIFT, -2,   10,   -10, 10,  -10, 2},
};

static void paint_icon(Canvas *canvas, const Mark *mark) {
    Point centre = box_centre(mark->box);
    for (const signed char *at = ICONS[mark->icon]; at[0] || at[1]; at += 2) {
        if (at[0] == LIFT) path_break(canvas);
        else path_line(canvas, (Point){centre.x + at[0] / 2.0, centre.y + at[1] / 2.0});
    }
    pen_stroke(canvas, mark->fill, 1.55, LINE_SOLID);
}

/* On whole pixels, so that edges are crisp at any scale. */
static Box snapped(Box box, double scale) {
    double x = round(box.x * scale);
    double y = round(box.y * scale);
    return box_scaled((Box){x, y, round((box.x + box.width) * scale) - x,
                            round((box.y + box.height) * scale) - y},
                      1 / scale);
}

static void paint_box(Canvas *canvas, const Mark *mark, double scale) {
    Box box = snapped(mark->box, scale);
    double line = fmax(1, floor(scale)) / scale;
    if (mark->fill.a > 0) {
        pen_box(canvas, box, mark->radius);
        pen_fill(canvas, mark->fill);
    }
    if (mark->rim.a > 0) {
        pen_box(canvas, box_grown(box, -line / 2), mark->radius - line / 2);
        pen_stroke(canvas, mark->rim, line, LINE_SOLID);
    }
}

static void paint_image(cairo_t *cr, const Mark *mark, double scale) {
    Box box = snapped(mark->box, scale);
    if (box.width <= 0 || box.height <= 0) return;
    cairo_save(cr);
    cairo_translate(cr, box.x, box.y);
    cairo_scale(cr, box.width / cairo_image_surface_get_width(mark->image),
                box.height / cairo_image_surface_get_height(mark->image));
    cairo_set_source_surface(cr, mark->image, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void paint(Painter *painter, const Mark *mark, double scale) {
    Canvas *canvas = &painter->canvas;
    pen_box(canvas, snapped(mark->clip, scale), 0);
    canvas_clip(canvas);
    if (mark->text) text_draw(canvas, mark->style, mark->text, mark->anchor, mark->align);
    else if (mark->icon) paint_icon(canvas, mark);
    else if (mark->image) paint_image(painter->cr, mark, scale);
    else paint_box(canvas, mark, scale);
    canvas_restore(canvas);
}

static bool is_exposed(const cairo_rectangle_list_t *clip, Box box) {
    for (int i = 0; i < clip->num_rectangles; i++) {
        cairo_rectangle_t r = clip->rectangles[i];
        if (boxes_overlap(box_grown(box, 1), (Box){r.x, r.y, r.width, r.height})) return true;
    }
    return clip->status != CAIRO_STATUS_SUCCESS;
}

void marks_paint(Marks *marks, Painter *painter) {
    cairo_matrix_t matrix;
    cairo_get_matrix(painter->cr, &matrix);
    cairo_rectangle_list_t *clip = cairo_copy_clip_rectangle_list(painter->cr);
    for (Depth depth = 0; depth < DEPTH_COUNT; depth++) {
        for (guint i = 0; i < marks->listed->len; i++) {
            const Mark *mark = &g_array_index(marks->listed, Mark, i);
            if (mark->depth == depth && is_exposed(clip, mark->box))
                paint(painter, mark, matrix.xx);
        }
    }
    cairo_rectangle_list_destroy(clip);
    g_array_set_size(marks->painted, 0);
    g_array_append_vals(marks->painted, marks->listed->data, marks->listed->len);
}
