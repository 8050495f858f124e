/* Draws a polygon while it is being placed: its edges so far, and those that the next click would
 * add. */
#include "draft.h"

#include "core/draw/pen.h"

static void draw_arcs(Canvas *canvas, const Lens *lens, const Vertex *corners, size_t count) {
    Pen pen = pen_on(canvas, lens, SIDE_FRONT);
    for (size_t i = 1; i < count; i++) pen_arc(&pen, corners[i - 1].at, corners[i].at);
    pen_lift(&pen);
}

/* The edge that a click would add, and the one that would then close the polygon. */
static void draw_aim(Canvas *canvas, const Lens *lens, const Vertex *corners, Vertex aim) {
    size_t count = arrlenu(corners);
    if (count > 0) {
        draw_arcs(canvas, lens, (Vertex[]){corners[count - 1], aim}, 2);
        pen_stroke(canvas, ACCENT, OUTLINE_WIDTH, LINE_SOLID);
    }
    if (count > 1) {
        draw_arcs(canvas, lens, (Vertex[]){aim, corners[0]}, 2);
        pen_stroke(canvas, MUTED, 1, LINE_DASHED);
    }
    Point at = lens_project(lens, aim.at);
    pen_segment(canvas, lens->box, (Point){at.x - 9, at.y}, (Point){at.x + 9, at.y});
    pen_segment(canvas, lens->box, (Point){at.x, at.y - 9}, (Point){at.x, at.y + 9});
    pen_stroke(canvas, ACCENT, 1.2, LINE_SOLID);
}

static void draw_corners(Canvas *canvas, const Lens *lens, const Vertex *corners, bool closes) {
    for (size_t i = 0; i < arrlenu(corners); i++) {
        Point at = lens_project(lens, corners[i].at);
        if (lens_facing(lens, corners[i].at) < -1e-3 || !box_contains(lens->box, at)) continue;
        pen_dot(canvas, at, i == 0 && closes ? 8 : 5, i ? PAPER : ACCENT, i ? INK : PAPER);
        text_draw(canvas, (TextStyle){FACE_SERIF, 17, i ? INK : ACCENT, .halo = true},
                  symbol("v", i).text, (Point){at.x + 9, at.y - 14}, 0);
    }
}

/* A grid has no room between its rows, so it gets one title for all. */
static void draw_titles(Canvas *canvas, const Picture *picture) {
    bool is_grid = scene_is_grid(&picture->scene);
    for (int i = 0; i < (is_grid ? 1 : picture->pane_count); i++) {
        Box box = picture->panes[i].lens.box;
        text_draw(canvas, (TextStyle){FACE_SERIF, 19, INK, .halo = false}, "A new polygon",
                  (Point){box_centre(is_grid ? picture->box : box).x, box.y - 14}, 0.5);
    }
}

void draft_draw(Canvas *canvas, const Controller *controller) {
    const Picture *picture = &controller->picture;
    const Vertex *corners = controller->draft.corners;
    Hit hit = sphere_hit_at(picture, controller->pointer);
    bool closes = draft_would_close(controller);
    for (int i = 0; i < picture->pane_count; i++) {
        const Lens *lens = &picture->panes[i].lens;
        draw_arcs(canvas, lens, corners, arrlenu(corners));
        pen_stroke(canvas, INK, OUTLINE_WIDTH, LINE_SOLID);
        if (hit.on_sphere && !(dragging(controller) && controller->drag.moved))
            draw_aim(canvas, lens, corners, closes ? corners[0] : (Vertex){.at = hit.at});
        draw_corners(canvas, lens, corners, closes);
    }
    if (scene_shows_titles(&picture->scene)) draw_titles(canvas, picture);
}
