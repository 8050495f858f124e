#include "focus.h"

/* Controls whose middles are this near in height are in one row. */
#define ROW_SLACK 8.0

/* The id for the next stop of that name: the name's hash, changed once for each namesake listed so
 * far. */
static guint next_id(const Ui *ui, guint name) {
    guint id = name;
    for (guint i = 0; i < ui->focus.stops->len; i++) {
        const TabStop *stop = &g_array_index(ui->focus.stops, TabStop, i);
        id += stop->name == name && stop->depth == ui->depth ? 0x9E3779B9U : 0;
    }
    return id;
}

bool focus_is_on(const Ui *ui, const char *name) {
    return ui->focus.at[ui->depth].id == next_id(ui, g_str_hash(name));
}

bool focus_stop(Ui *ui, const char *name, Box box) {
    Focus *focus = &ui->focus;
    TabStop stop = {g_str_hash(name), next_id(ui, g_str_hash(name)), box, ui->depth, focus->group};
    g_array_append_val(focus->stops, stop);
    if (focus->at[ui->depth].id != stop.id) return false;
    focus->at[ui->depth] = stop;
    if (ui->depth != ui->live) return false;
    focus->listed = true;
    if (!focus->shown) return true;
    /* Above its neighbours, which may be listed later. */
    Depth depth = ui_set_depth(ui, DEPTH_TIP);
    ui_box(ui, box_grown(box, 2), NO_COLOUR, ACCENT, 7);
    ui_box(ui, box_grown(box, 3), NO_COLOUR, ACCENT, 8);
    ui_set_depth(ui, depth);
    return true;
}

void focus_give(Ui *ui, const char *name) {
    ui->focus.at[ui->depth] = (TabStop){.id = g_str_hash(name)};
    ui->focus.given = true;
}

void focus_drop(Ui *ui, Depth depth) {
    ui->focus.at[depth] = (TabStop){0};
    ui->typing = 0;
}

bool focus_take_press(Ui *ui) {
    bool space = ui->input.key == SDLK_SPACE && !ui->input.control && !ui->input.repeats;
    return ui_take_key(ui, SDLK_RETURN) ||
           (space && (ui_take(ui, INPUT_TEXT) || ui_take(ui, INPUT_KEY)));
}

int focus_take_arrow(Ui *ui) {
    if (ui->lends_arrows && ui->depth == DEPTH_BASE) return 0;
    return ui_take_step(ui, SDLK_RIGHT) - ui_take_step(ui, SDLK_LEFT);
}

bool focus_take_default(Ui *ui) {
    return (ui->typing || !ui->focus.at[ui->depth].id) && ui_take_key(ui, SDLK_RETURN);
}

void focus_begin(Ui *ui) {
    Focus *focus = &ui->focus;
    g_array_set_size(focus->stops, 0);
    focus->group = 0;
    focus->arrived = focus->given;
    focus->given &= ui->live == DEPTH_MENU; /* if a menu gave it, wait until that closes */
    focus->listed = false;
    if (ui->input.kind != INPUT_PRESS) return;
    focus->shown = false;
    for (Depth depth = 0; depth < DEPTH_COUNT; depth++)
        if (focus->at[depth].name != ui->typing) focus->at[depth] = (TabStop){0};
}

/* The stop of this pass that continues `lost`, or none. A button whose label has changed is still
 * the one in that place. */
static TabStop found_again(const Focus *focus, TabStop lost) {
    TabStop found = {0};
    for (guint i = 0; lost.id && i < focus->stops->len; i++) {
        TabStop stop = g_array_index(focus->stops, TabStop, i);
        if (stop.depth != lost.depth) continue;
        if (stop.id == lost.id) return stop;
        if (focus->shown && stop.box.x == lost.box.x && stop.box.y == lost.box.y) found = stop;
    }
    return found;
}

static int compare_stops(const void *left, const void *right) {
    const TabStop *a = left;
    const TabStop *b = right;
    double lower = box_centre(a->box).y - box_centre(b->box).y;
    if (a->group != b->group) return a->group - b->group;
    if (fabs(lower) > ROW_SLACK) return lower > 0 ? 1 : -1;
    return (a->box.x > b->box.x) - (a->box.x < b->box.x);
}

static void step(Ui *ui, int by) {
    Focus *focus = &ui->focus;
    GArray *stops = focus->stops;
    for (guint i = stops->len; i-- > 0;)
        if (g_array_index(stops, TabStop, i).depth != ui->live) g_array_remove_index(stops, i);
    int count = (int)stops->len;
    if (count == 0) return;
    g_array_sort(stops, compare_stops);
    int from = by > 0 ? -1 : 0;
    for (int i = 0; i < count; i++)
        if (g_array_index(stops, TabStop, i).id == focus->at[ui->live].id) from = i;
    focus->at[ui->live] = g_array_index(stops, TabStop, (from + by + count) % count);
    focus->given = focus->shown = true;
    ui->typing = 0;
}

void focus_end(Ui *ui) {
    Focus *focus = &ui->focus;
    for (Depth depth = 0; depth < DEPTH_COUNT && !focus->given; depth++)
        focus->at[depth] = found_again(focus, focus->at[depth]);
    if (ui->input.kind != INPUT_KEY || ui->input.control) return;
    if (ui->input.key == SDLK_TAB) step(ui, ui->input.shift ? -1 : 1);
    if (ui->input.key == SDLK_ESCAPE && !ui->input.repeats) focus_drop(ui, ui->live);
}
