/* A list that scrolls. Only the lines in sight are described, so 100,000 cost no more than ten.
 * With headings it is a table of fields, as that of the vertices; without, a plain list. */
#include "layout.h"
#include "window/ui/editor.h"
#include "window/ui/focus.h"

/* Tab goes through all of a short table. Of a long one it visits the lines in sight, or nobody
 * would reach the controls after it. */
enum { LEAST_LINES = 4, MOST_TABBED_LINES = 24 };
#define LINE_HEIGHT_OF_LIST 22.0
#define HEADINGS_HEIGHT 14.0
#define NAME_WIDTH 50.0
#define BAR_WIDTH 11.0

static double pitch_of(const Control *list) {
    return LINE_HEIGHT_OF_LIST + (list->choices ? 3 : 0);
}

double list_height(const Control *list, double room) {
    double frame = list->choices ? HEADINGS_HEIGHT + SPACING : 4;
    double lines =
        list->lines ? list->lines : fmax(LEAST_LINES, floor((room - frame) / pitch_of(list)));
    return frame + lines * pitch_of(list);
}

/* A click on a line's name chooses the line. That is for the pointer alone, so that Tab goes from
 * field to field. */
static void show_line(Layout *layout, const Control *list, ListState *state, Box lines,
                      size_t index) {
    Ui *ui = layout->ui;
    ControlRow line = controls_line(&layout->controls, list, index);
    int count = (int)arrlen(line.controls);
    Box box = {lines.x, lines.y + (double)index * pitch_of(list) + !!list->choices,
               lines.width - BAR_WIDTH, LINE_HEIGHT_OF_LIST};
    Box name = list->choices ? cut_left(&box, NAME_WIDTH) : box;
    bool is_current = (int)index == list->current;
    if (is_current) ui_box(ui, name, CHOSEN, faded(ACCENT, 0.6F), 5);
    else if (ui_hovers(ui, name)) ui_box(ui, name, HOVERED, NO_COLOUR, 5);
    if (ui_pointed(ui, list->name, name, line.controls->tip))
        layout_use(layout, control_action(list, (int)index), NULL);
    if (!list->choices) {
        controls_show(layout, line.controls, count,
                      (Box){box.x + 6, box.y, box.width - 10, box.height});
        return;
    }
    ui_text(ui, name, UI_TEXT(is_current ? ACCENT : INK), line.controls->label, 0.5);
    controls_show(layout, line.controls + 1, count - 1, box);
    for (int k = 1; k < count; k++) {
        if (!ui_is_typing_in(ui, line.controls[k].name)) continue;
        state->typing = ui->typing;
        state->typed_line = index;
        state->typed_column = k;
    }
}

static void reveal(const Control *list, ListState *state, Box box, size_t line) {
    scroll_reveal(&state->scroll, box.height, (double)line * pitch_of(list),
                  (double)(line + 1) * pitch_of(list));
}

static void show_lines(Layout *layout, const Control *list, ListState *state, Box box) {
    Ui *ui = layout->ui;
    size_t count = list->line_count;
    double pitch = pitch_of(list);
    state->scroll.content = (double)count * pitch;
    if (list->current != state->followed && list->current >= 0)
        reveal(list, state, box, list->current);
    state->followed = list->current;
    size_t typed = state->typed_line;
    bool types = ui->typing && ui->typing == state->typing && typed < count;
    int step =
        types ? ui_take_rows(ui, (int)(box.height / pitch)) + ui_take_key(ui, SDLK_RETURN) : 0;
    if (step) ui->input.kind = INPUT_BLUR; /* the field that is left confirms what was typed */
    Box lines = ui_scroll_begin(ui, box, &state->scroll);
    bool whole = list->choices && count <= MOST_TABBED_LINES;
    size_t first = whole ? 0 : (size_t)(state->scroll.offset / pitch);
    size_t end =
        whole ? count : MIN(count, (size_t)ceil((state->scroll.offset + box.height) / pitch));
    for (size_t i = first; i < end; i++) show_line(layout, list, state, lines, i);
    /* What is being typed outlasts being scrolled out of sight. */
    if (types && (typed < first || typed >= end)) show_line(layout, list, state, lines, typed);
    ui_scroll_end(ui, box, &state->scroll, lines.y + (double)count * pitch);
    if (!step) return;
    size_t next = (size_t)CLAMP((int)typed + step, 0, (int)count - 1);
    ui_type_in(ui, controls_line(&layout->controls, list, next).controls[state->typed_column].name);
    reveal(list, state, box, next);
}

void list_show(Layout *layout, const Control *list, ListState *state, Box box) {
    Ui *ui = layout->ui;
    int columns = (int)arrlen(list->choices);
    if (columns == 0) {
        ui_box(ui, box, PAPER, RULE, 5);
        int line = list->current + (focus_stop(ui, list->name, box) ? ui_take_rows(ui, 1) : 0);
        if (line != list->current) layout_use(layout, control_action(list, line), NULL);
        show_lines(layout, list, state, box_grown(box, -2));
        return;
    }
    box.width += 7; /* the scroll bar reaches into the margin */
    Box headings = cut_top(&box, HEADINGS_HEIGHT);
    headings.width -= BAR_WIDTH;
    cut_left(&headings, NAME_WIDTH);
    for (int k = 0; k < columns; k++)
        ui_text(ui, box_grown(cut_share(&headings, columns - k), -3), UI_SMALL(MUTED),
                list->choices[k].label, 1);
    show_lines(layout, list, state, box);
}
