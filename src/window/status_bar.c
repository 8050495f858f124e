#include "status_bar.h"

#include "core/controller/status.h"

static void ring(Ui *ui, const Pane *pane, Vec3 at, double radius) {
    Point place = lens_project(&pane->lens, at);
    if (box_contains(pane->lens.box, place))
        ui_box(ui, box_around(place, 2 * radius, 2 * radius), faded(ACCENT, 0.13F),
               faded(ACCENT, 0.6F), radius);
}

bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact) {
    Grip grip = status_grip(controller, covered);
    bool handle = grip.kind == GRIP_VERTEX || grip.kind == GRIP_PROBE;
    if (handle) ring(ui, &controller->picture.panes[grip.pane], grip.at, 11);
    if (controller->presents) return handle;

    ui_box(ui, (Box){box.x, box.y, box.width, 1}, HEX(0xECEEF2), NO_COLOUR, 0);
    Box line = {box.x + 12, box.y, box.width - 24, box.height};
    AUTO_ARRAY char *text = NULL;
    status_write(controller, grip, &text);
    if (line.width > typesetter_measure(ui->type, UI_SMALL(INK), text).x + 230)
        ui_text(ui, line, UI_SMALL(MUTED), status_hint(controller, grip, exact), 1);
    ui_text(ui, line, UI_SMALL(grip.on_sphere ? INK : MUTED), text, 0);
    return handle;
}
