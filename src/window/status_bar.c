/* The status line, and the ring around a handle under the pointer. */
#include "interface.h"

#include "core/controller/status.h"

/* Below this width the bar has two lines. */
#define NARROW 760.0

static void ring(Ui *ui, const Pane *pane, Vec3 at, double radius) {
    Point place = lens_project(&pane->lens, at);
    if (box_contains(pane->lens.box, place))
        ui_box(ui, box_around(place, 2 * radius, 2 * radius), faded(ACCENT, 0.13F),
               faded(ACCENT, 0.6F), radius);
}

double status_bar_height(double width) { return width < NARROW ? 40 : 28; }

static void show_wrapped(Ui *ui, Box box, TextStyle style, const char *text) {
    while (style.size > 9 && ui_paragraph_height(ui, box.width, style, text) > box.height - 2)
        style.size -= 0.5;
    box.y += round((box.height - ui_paragraph_height(ui, box.width, style, text)) / 2);
    ui_paragraph(ui, &box, style, text);
}

/* The hint goes beside the text, or else under it, or else is left out. */
static void show_words(Ui *ui, Box line, Colour ink, const char *text, const char *hint) {
    double spare = line.width - ceil(ui_text_width(ui, UI_SMALL(INK), text));
    if (spare < 0) {
        show_wrapped(ui, line, UI_SMALL(ink), text);
        return;
    }
    if (spare > ceil(ui_text_width(ui, UI_SMALL(INK), hint)) + 24) {
        ui_text(ui, line, UI_SMALL(MUTED), hint, 1);
    } else if (line.height > 32) {
        ui_text(ui, (Box){line.x, line.y + 20, line.width, 16}, UI_SMALL(MUTED), hint, 0);
        line = (Box){line.x, line.y + 4, line.width, 16};
    }
    ui_text(ui, line, UI_SMALL(ink), text, 0);
}

bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact) {
    Hit hit = status_hit(controller, covered);
    bool handle = hit_is_handle(hit);
    if (handle) ring(ui, &controller->picture.panes[hit.pane], hit.at, 11);
    if (controller->presents) return handle;

    if (controller->scene.theme == THEME_DARK) ui_box(ui, box, PANEL_GROUND, NO_COLOUR, 0);
    ui_box(ui, (Box){box.x, box.y, box.width, 1}, HEX(0xECEEF2), NO_COLOUR, 0);
    AUTO_TEXT text = {0};
    status_write(controller, hit, &text);
    show_words(ui, (Box){box.x + 12, box.y, box.width - 24, box.height},
               hit.on_sphere ? INK : MUTED, text.chars, status_hint(controller, hit, exact));
    return handle;
}
