#include "scroll.h"

#include "focus.h"

#define NOTCH (2 * ROW_HEIGHT)
#define RING_ROOM 4.0

Box ui_scroll_begin(Ui *ui, Box box, Scroll *scroll) {
    /* If the content has shrunk, scrolling back would move controls under the pointer. So that
     * waits until the pointer has left. */
    double most =
        fmax(scroll->content - box.height, box_contains(box, ui->pointer) ? scroll->offset : 0);
    scroll->offset = round(fmax(0, fmin(scroll->offset, most)));
    scroll->outer = ui->clip;
    scroll->focus_above = ui->focus.listed;
    focus_next_group(ui);
    double top = fmax(box.y, ui->clip.y);
    double bottom = fmin(box.y + box.height, ui->clip.y + ui->clip.height);
    ui->clip = (Box){box.x - RING_ROOM, top, box.width + 2 * RING_ROOM, fmax(0, bottom - top)};
    return (Box){box.x, box.y - scroll->offset, box.width, box.height};
}

void scroll_reveal(Scroll *scroll, double height, double from, double to) {
    scroll->offset = fmax(0, fmin(fmax(scroll->offset, to - height), from));
}

/* Scrolls to the control that has just got the focus, if it is in this column. */
static void follow_focus(Ui *ui, Box box, Scroll *scroll) {
    if (!ui->focus.arrived || !ui->focus.listed || scroll->focus_above) return;
    Box *control = &ui->focus.at[ui->live].box;
    double before = scroll->offset;
    double top = control->y - box.y + before;
    scroll_reveal(scroll, box.height, top - RING_ROOM,
                  fmin(top + control->height + RING_ROOM, scroll->content));
    control->y -= scroll->offset - before; /* for a column around this one */
}

static void show_bar(Ui *ui, Box box, Scroll *scroll, double range) {
    guint id = g_direct_hash(scroll);
    double length = fmax(24, box.height * box.height / (box.height + range));
    double ratio = (box.height - length) / range;
    Box track = {box.x + box.width + (scroll->bar_outside ? 3 : -11), box.y, 11, box.height};
    Box thumb = {track.x + 3, box.y + scroll->offset * ratio, 5, length};
    if (ui_hovers(ui, track) && ui_take(ui, INPUT_PRESS)) {
        ui->pressed = id;
        scroll->held_at = CLAMP(ui->pointer.y - thumb.y, 0, length);
    }
    if (ui->pressed == id && ratio > 0) {
        scroll->offset = CLAMP((ui->pointer.y - scroll->held_at - box.y) / ratio, 0, range);
        thumb.y = box.y + scroll->offset * ratio;
    }
    ui_box(ui, thumb, ui->pressed == id || ui_hovers(ui, track) ? MUTED : FAINT, NO_COLOUR, 2.5);
}

void ui_scroll_end(Ui *ui, Box box, Scroll *scroll, double bottom) {
    scroll->content = bottom + scroll->offset - box.y;
    ui->clip = scroll->outer;
    focus_next_group(ui);
    double range = fmax(scroll->content - box.height, scroll->offset);
    if (range <= 0) return;
    follow_focus(ui, box, scroll);
    /* At its end it leaves the wheel to a column around it. */
    double wheeled = CLAMP(scroll->offset - ui->input.wheel * NOTCH, 0, range);
    if (wheeled != scroll->offset && ui_hovers(ui, box) && ui_take(ui, INPUT_WHEEL))
        scroll->offset = wheeled;
    /* In the panel these keys belong to the commands. */
    if (ui->depth == DEPTH_DIALOG)
        scroll->offset += ROW_HEIGHT * ui_take_rows(ui, (int)(box.height / ROW_HEIGHT) - 1);
    scroll->offset = CLAMP(scroll->offset, 0, range);
    show_bar(ui, box, scroll, range);
}
