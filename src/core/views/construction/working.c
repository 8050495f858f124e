#include "working.h"

double working_height(const Canvas *canvas, double size) {
    return 3 * 1.45 * text_sized(canvas, (TextStyle){.size = size}).size;
}

static void draw_line(Canvas *canvas, const Working *working, const char *start, const Word *terms,
                      Point middle, double size) {
    enum { PIECES = 7 };
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    Word pieces[PIECES];
    for (int k = 0; k < PIECES; k++) {
        pieces[k] = k % 2 ? terms[k / 2] : word("%s%s", k ? "" : start, working->plain[k / 2]);
        middle.x -= text_size(canvas, style, pieces[k].text).x / 2;
    }
    for (int k = 0; k < PIECES; k++) {
        style.colour = k % 2 ? working->inks[k / 2] : INK;
        text_draw(canvas, style, pieces[k].text, middle, 0);
        middle.x += text_size(canvas, style, pieces[k].text).x;
    }
}

void working_draw(Canvas *canvas, const Working *working, Point top, double size, double width) {
    double leading = working_height(canvas, size) / 3;
    AUTO_TEXT longest = {0};
    for (int k = 0; k < 3; k++)
        text_append(&longest, "%s%s", working->plain[k], working->numbers[k].text);
    text_append(&longest, " =%s", working->plain[3]);
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    style.size =
        fmin(size, floor(2 * size * (width - 4) / text_size(canvas, style, longest.chars).x) / 2);
    draw_line(canvas, working, word("%s = ", symbol("w", working->vertex).text).text,
              working->names, (Point){top.x, top.y + 0.5 * leading}, style.size);
    draw_line(canvas, working, "= ", working->numbers, (Point){top.x, top.y + 1.5 * leading},
              style.size);
    text_draw(canvas, style, word("≈ %s", rounded(working->weight, 3).text).text,
              (Point){top.x, top.y + 2.5 * leading}, 0.5);
}
