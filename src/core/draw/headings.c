#include "headings.h"

#include "pen.h"

/* In a window, a long heading shrinks to this before it is cut short. */
#define SMALLEST_HEADING 13.0

static TextStyle heading_style(double width, bool wraps) {
    return (TextStyle){FACE_SERIF, 19, INK, fmax(20, width), .wraps = wraps};
}

double heading_height(Canvas *canvas, const char *text, double width) {
    return text_size(canvas, heading_style(width, true), text).y;
}

static void draw_heading(Canvas *canvas, PlacedTitle heading, bool wraps) {
    TextStyle style =
        heading_style(heading.upright ? heading.box.height : heading.box.width, wraps);
    if (!wraps) {
        double needed =
            text_size(canvas, (TextStyle){style.face, style.size, .wraps = false}, heading.text).x +
            2;
        style.size =
            CLAMP(floor(2 * style.size * style.width / needed) / 2, SMALLEST_HEADING, style.size);
    }
    Point middle = box_centre(heading.box);
    Point anchor = {0, wraps ? -text_size(canvas, style, heading.text).y / 2 : 0};
    if (heading.upright) canvas_place(canvas, (Placement){middle, -PI / 2, 1});
    else anchor = (Point){middle.x, middle.y + anchor.y};
    text_draw(canvas, style, heading.text, anchor, 0.5);
    if (heading.upright) canvas_restore(canvas);
}

Word pane_letter(const Picture *picture, int pane) {
    Box own = picture->panes[pane].lens.box;
    int place = 0;
    for (int i = 0; i < picture->pane_count; i++) {
        Box box = picture->panes[i].lens.box;
        place += box.y < own.y || (box.y == own.y && box.x < own.x);
    }
    return word("(%s%c)", place < 26 ? "" : "a", 'a' + place % 26);
}

void headings_draw(Canvas *canvas, const Picture *picture) {
    for (int i = 0; i < picture->heading_count; i++)
        draw_heading(canvas, picture->headings[i], picture->at_real_size);
}
