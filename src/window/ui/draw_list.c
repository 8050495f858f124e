#include "draw_list.h"

#include "core/draw/pen.h"

#include <string.h>

void draw_list_clear(DrawList *list) {
    draw_list_restart(list);
    arrfree(list->painted);
}

void draw_list_restart(DrawList *list) {
    arrfree(list->listed);
    strreset(&list->texts);
}

/* FNV-1a. */
static guint64 hashed(guint64 hash, const void *data, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const unsigned char *)data)[i]) * 0x100000001B3U;
    return hash;
}

void draw_list_add(DrawList *list, DrawItem item) {
    if (!boxes_overlap(item.box, item.clip)) return;
    const Box boxes[] = {item.box, item.clip};
    const Colour colours[] = {item.fill, item.rim, item.style.colour};
    const float numbers[] = {(float)item.depth,      (float)item.radius,
                             (float)item.icon,       (float)item.style.face,
                             (float)item.style.size, (float)item.image_serial};
    item.hash =
        hashed(hashed(hashed(0xCBF29CE484222325U, boxes, sizeof boxes), colours, sizeof colours),
               numbers, sizeof numbers);
    if (item.text) {
        item.text = stralloc(&list->texts, (char *)item.text);
        item.hash = hashed(item.hash, item.text, strlen(item.text));
    }
    arrput(list->listed, item);
}

/* Adds the boxes of these items that are not among those. The search starts at the same index,
 * where an unchanged item usually is. */
static void add_missing(cairo_region_t *region, const DrawItem *these, const DrawItem *those,
                        double scale) {
    for (size_t i = 0; i < arrlenu(these); i++) {
        bool found = false;
        for (size_t k = 0; !found && k < arrlenu(those); k++)
            found = those[(i + k) % arrlenu(those)].hash == these[i].hash;
        Box box = box_grown(box_scaled(these[i].box, scale), 2);
        if (!found)
            cairo_region_union_rectangle(
                region,
                &(cairo_rectangle_int_t){(int)box.x, (int)box.y, (int)box.width, (int)box.height});
    }
}

cairo_region_t *draw_list_changes(const DrawList *list, double scale) {
    cairo_region_t *region = cairo_region_create();
    add_missing(region, list->listed, list->painted, scale);
    add_missing(region, list->painted, list->listed, scale);
    return region;
}

enum { LIFT = 99 };

/* Each icon is a line through points x, y, in half points from its centre. A pair of LIFT lifts the
 * pen, and 0, 0 ends it. */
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
};

static void paint_icon(Canvas *canvas, const DrawItem *item) {
    Point centre = box_centre(item->box);
    for (const signed char *at = ICONS[item->icon]; at[0] || at[1]; at += 2) {
        if (at[0] == LIFT) path_break(canvas);
        else path_line(canvas, (Point){centre.x + at[0] / 2.0, centre.y + at[1] / 2.0});
    }
    pen_stroke(canvas, item->fill, 1.55, LINE_SOLID);
}

/* On whole pixels, so that edges are crisp at any scale. */
static Box snapped(Box box, double scale) {
    double x = round(box.x * scale);
    double y = round(box.y * scale);
    return box_scaled((Box){x, y, round((box.x + box.width) * scale) - x,
                            round((box.y + box.height) * scale) - y},
                      1 / scale);
}

static void paint_box(Canvas *canvas, const DrawItem *item, double scale) {
    Box box = snapped(item->box, scale);
    double line = fmax(1, floor(scale)) / scale;
    if (item->fill.a > 0) {
        pen_box(canvas, box, item->radius);
        pen_fill(canvas, item->fill);
    }
    if (item->rim.a > 0) {
        pen_box(canvas, box_grown(box, -line / 2), item->radius - line / 2);
        pen_stroke(canvas, item->rim, line, LINE_SOLID);
    }
}

static void paint_image(cairo_t *cr, const DrawItem *item, double scale) {
    Box box = snapped(item->box, scale);
    if (box.width <= 0 || box.height <= 0) return;
    cairo_save(cr);
    cairo_translate(cr, box.x, box.y);
    cairo_scale(cr, box.width / cairo_image_surface_get_width(item->image),
                box.height / cairo_image_surface_get_height(item->image));
    cairo_set_source_surface(cr, item->image, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void paint(Painter *painter, const DrawItem *item, double scale) {
    Canvas *canvas = &painter->canvas;
    pen_box(canvas, snapped(item->clip, scale), 0);
    canvas_clip(canvas);
    if (item->text) text_draw(canvas, item->style, item->text, item->anchor, item->align);
    else if (item->icon) paint_icon(canvas, item);
    else if (item->image) paint_image(painter->cr, item, scale);
    else paint_box(canvas, item, scale);
    canvas_restore(canvas);
}

static bool is_exposed(const cairo_rectangle_list_t *clip, Box box) {
    for (int i = 0; i < clip->num_rectangles; i++) {
        cairo_rectangle_t r = clip->rectangles[i];
        if (boxes_overlap(box_grown(box, 1), (Box){r.x, r.y, r.width, r.height})) return true;
    }
    return clip->status != CAIRO_STATUS_SUCCESS;
}

void draw_list_paint(DrawList *list, Painter *painter, double scale) {
    cairo_rectangle_list_t *clip = cairo_copy_clip_rectangle_list(painter->cr);
    for (Depth depth = 0; depth < DEPTH_COUNT; depth++) {
        for (size_t i = 0; i < arrlenu(list->listed); i++) {
            const DrawItem *item = &list->listed[i];
            if (item->depth == depth && is_exposed(clip, item->box)) paint(painter, item, scale);
        }
    }
    cairo_rectangle_list_destroy(clip);
    arrsetlen(list->painted, arrlenu(list->listed));
    for (size_t i = 0; i < arrlenu(list->listed); i++) list->painted[i] = list->listed[i];
}
