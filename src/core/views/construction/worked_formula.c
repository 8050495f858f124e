#include "worked_formula.h"

double worked_formula_height(const Canvas *canvas, double size) {
    return 3 * 1.45 * text_sized(canvas, (TextStyle){.size = size}).size;
}

static void draw_line(Canvas *canvas, const WorkedFormula *worked, const char *start,
                      const Word *terms, Point middle, double size) {
    enum { PIECES = 7 };
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    Word pieces[PIECES];
    for (int k = 0; k < PIECES; k++) {
        pieces[k] = k % 2 ? terms[k / 2] : word("%s%s", k ? "" : start, worked->connectors[k / 2]);
        middle.x -= text_size(canvas, style, pieces[k].text).x / 2;
    }
    for (int k = 0; k < PIECES; k++) {
        style.colour = k % 2 ? worked->inks[k / 2] : INK;
        text_draw(canvas, style, pieces[k].text, middle, 0);
        middle.x += text_size(canvas, style, pieces[k].text).x;
    }
}

void worked_formula_draw(Canvas *canvas, const WorkedFormula *worked, Point top, double size,
                         double width) {
    double leading = worked_formula_height(canvas, size) / 3;
    AUTO_TEXT longest = {0};
    for (int k = 0; k < 3; k++)
        text_append(&longest, "%s%s", worked->connectors[k], worked->numbers[k].text);
    text_append(&longest, " =%s", worked->connectors[3]);
    TextStyle style = {FACE_SERIF, size, INK, .halo = false};
    style.size =
        fmin(size, floor(2 * size * (width - 4) / text_size(canvas, style, longest.chars).x) / 2);
    draw_line(canvas, worked, word("%s = ", symbol("w", worked->vertex).text).text, worked->names,
              (Point){top.x, top.y + 0.5 * leading}, style.size);
    draw_line(canvas, worked, "= ", worked->numbers, (Point){top.x, top.y + 1.5 * leading},
              style.size);
    text_draw(canvas, style, word("≈ %s", rounded(worked->weight, 3).text).text,
              (Point){top.x, top.y + 2.5 * leading}, 0.5);
}
