#include "framing.h"

#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/draw/layout.h"
#include "core/draw/pen.h"

/* Pixels for each point, if no size or dpi is given. */
#define PNG_SCALE 2.5

/* The size of small lettering relative to the main, as in a book's footnotes. */
#define SMALL_SHARE (8.0 / 9)

/* A pane narrower than this has too little room for its lettering. */
#define CRAMPED_PANE (7 * MAIN_LETTERING)

#define POINTS_PER_CM (72 / 2.54)

/* Without a real size. The picture is scaled from its natural size to fit the output, lettering
 * and all, and is laid out again to use the spare room along the other side. */
static Viewport fit_in_box(Picture *picture, bool in_pixels, Framing framing) {
    bool as_window = framing.window.x > 0;
    Point natural = as_window ? framing.window : picture_natural_size(picture);
    int dpi = picture->scene.real_size.dpi;
    double scale = !in_pixels ? 1 : dpi ? dpi / 72.0 : PNG_SCALE;
    Point size = {round(natural.x * scale), round(natural.y * scale)};
    if (framing.width > 0) {
        size = (Point){framing.width, framing.height};
        scale = fmin(size.x / natural.x, size.y / natural.y);
    }
    /* Even in a very long output, the layout stretches to at most four times its natural size. */
    Point room = {size.x / scale, size.y / scale};
    Box box = box_around((Point){room.x / 2, room.y / 2}, fmin(room.x, 4 * natural.x),
                         fmin(room.y, 4 * natural.y));
    picture_update(picture, &picture->scene, as_window ? (Box){0, 0, natural.x, natural.y} : box,
                   as_window);
    return (Viewport){in_pixels, size, scale, 0};
}

static double font_size_of(const Scene *scene) {
    return scene->real_size.font_size.amount > 0 ? length_points(scene->real_size.font_size)
                                                 : USUAL_FONT_SIZE;
}

static void set_lettering(Canvas *canvas, const Scene *scene) {
    canvas->main_size = MAIN_LETTERING;
    canvas->small_size = MAIN_LETTERING * fmax(SMALL_SHARE, LEAST_FONT_SIZE / font_size_of(scene));
}

static void draw_all_but_fields(Canvas *canvas, const Picture *picture) {
    set_lettering(canvas, &picture->scene);
    figure_underlay(canvas, picture);
    figure_overlay(canvas, picture);
}

/* The width on paper and the lettering's size are both given, which fixes the width in the
 * picture's own units. The height is that of the ink in a trial drawing. */
static Viewport fit_at_real_size(Picture *picture, Canvas *ruler, bool in_pixels) {
    const Scene *scene = &picture->scene;
    double points = length_points(scene->real_size.width);
    double width = points * MAIN_LETTERING / font_size_of(scene);
    Canvas plain = *ruler;
    set_lettering(ruler, scene);
    layout_at_real_size(picture, ruler, width);
    *ruler = plain;
    Box ink = ink_of(draw_all_but_fields, picture, ruler);
    double across = in_pixels ? round(points / 72 * real_size_dpi(scene)) : points;
    /* A dark background shows where the figure ends, so the lettering must not touch its edge. */
    double margin = scene->theme == THEME_DARK ? 8 : 1;
    double height = (ink.height + 2 * margin) * across / width;
    return (Viewport){
        in_pixels, {across, in_pixels ? ceil(height) : height}, across / width, ink.y - margin};
}

Viewport viewport_fit(Picture *picture, Canvas *ruler, bool in_pixels, Framing framing) {
    return has_real_size(&picture->scene, framing) ? fit_at_real_size(picture, ruler, in_pixels)
                                                   : fit_in_box(picture, in_pixels, framing);
}

bool viewport_check(Viewport viewport, Text *reason) {
    Point size = viewport.size;
    return !viewport.in_pixels || fmax(size.x, size.y) <= LARGEST_SIDE ||
           REFUSE(reason, "it would be %.0f by %.0f pixels, and the limit is %d a side; lower ",
                  size.x, size.y, LARGEST_SIDE);
}

void viewport_draw(Canvas *canvas, const Picture *picture, Viewport viewport, bool transparent) {
    canvas->look = look_of(&picture->scene);
    if (!transparent) {
        path_box(canvas, (Box){0, 0, ceil(viewport.size.x), ceil(viewport.size.y)});
        pen_fill(canvas, PAPER);
    }
    if (picture->at_real_size) set_lettering(canvas, &picture->scene);
    canvas_place(canvas, (Placement){{0, -viewport.top * viewport.scale}, 0, viewport.scale});
    figure_draw(canvas, picture, viewport.in_pixels ? viewport.scale : 1);
    canvas_restore(canvas);
}

Word export_size_name(Picture *picture, Canvas *ruler, bool in_pixels, Framing framing) {
    Point pixels = viewport_fit(picture, ruler, true, framing).size;
    Point points = viewport_fit(picture, ruler, false, framing).size;
    bool is_real = picture->at_real_size;
    Word real = word("%s × %s cm", fixed(points.x / POINTS_PER_CM, 1).text,
                     fixed(points.y / POINTS_PER_CM, 1).text);
    if (!in_pixels) return is_real ? real : word("%.0f × %.0f points", points.x, points.y);
    return word("%s%s%.0f × %.0f pixels", is_real ? real.text : "", is_real ? ", " : "", pixels.x,
                pixels.y);
}

bool picture_is_cramped(const Picture *picture) {
    return picture->at_real_size && picture->panes->lens.box.width < CRAMPED_PANE;
}

void warnings_write(const Picture *picture, Text *text) {
    for (const Note *note = picture->notes; note < picture->notes + picture->note_count; note++)
        if (note->kind != NOTE_PLAIN) text_append(text, "%s%s", text->chars ? " " : "", note->text);
    if (picture_is_cramped(picture))
        text_append(text, "%sT%s.", text->chars ? " " : "", &CRAMPED_WARNING[1]);
}

void scene_forget_unshown(Scene *scene, Framing framing, bool has_pixels) {
    if (!has_real_size(scene, framing)) scene->real_size = (RealSize){.dpi = scene->real_size.dpi};
    if (!has_pixels) scene->real_size.dpi = 0;
    Scene usual = scene_default();
    if (scene_lists_families(scene)) scene->family = usual.family;
    else scene->grid.family_count = 0;
    if (scene_lists_families(scene) || scene_family_count(scene) == 1) {
        scene->other = usual.other;
        scene->comparison = COMPARE_OFF;
    }
    /* A grid shows no selection. */
    int vertices[MOST_PANES];
    scene_vertices(scene, vertices);
    scene->vertex = vertices[0];
    if (scene_lists_vertices(scene)) return;
    scene->grid.vertex_count = 0;
    scene->grid.all_vertices = false;
}
