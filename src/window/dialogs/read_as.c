#include "read_as.h"

#include "io/formats/features.h"
#include "window/ui/editor.h"
#include "window/ui/focus.h"

#include <string.h>

#define ENTRY_HEIGHT 25.0

static bool has_tab(const Import *import, ReadAsTab tab) {
    const bool has[] = {import->choices.features->len > 1, import->choices.parts->len > 1,
                        import->is_table};
    return has[tab];
}

void read_as_clear(ReadAs *read_as) {
    import_clear(&read_as->import);
    g_free(read_as->problem);
    g_free(read_as->search);
    g_free(read_as->columns);
    g_clear_pointer(&read_as->folded, g_ptr_array_unref);
    *read_as = (ReadAs){0};
}

void read_as_start(ReadAs *read_as, Import import) {
    read_as_clear(read_as);
    *read_as = (ReadAs){import, .search = g_strdup(""),
                        .columns = g_strdup(import.columns ? import.columns : "")};
    while (read_as->tab < TAB_COLUMNS && !has_tab(&import, read_as->tab)) read_as->tab++;
    read_as->scroll.offset = fmax(0, import.choices.feature - 6.0) * ENTRY_HEIGHT;
}

/* What would help is told from the option that the message advises on the command line. */
bool read_as_note_failure(ReadAs *read_as, const char *message) {
    const Import *import = &read_as->import;
    g_autofree char *advice = worded_for(FOR_TERMINAL, message);
    bool needs_columns = strstr(advice, "--columns");
    bool needs_feature = !import->choices.feature && strstr(advice, "--feature");
    g_free(read_as->problem);
    /* The list itself says that there is a feature to choose. */
    read_as->problem = needs_feature && !needs_columns ? NULL : worded_for(FOR_WINDOW, message);
    read_as->import.is_table |= needs_columns;
    g_clear_pointer(&read_as->folded, g_ptr_array_unref);
    if (needs_columns) read_as->tab = TAB_COLUMNS;
    else if (read_as->tab == TAB_COLUMNS && needs_feature) read_as->tab = TAB_FEATURES;
    for (int tries = 0; tries < TAB_COUNT && !has_tab(import, read_as->tab); tries++)
        read_as->tab = (read_as->tab + 1) % TAB_COUNT;
    return needs_columns || has_tab(import, TAB_FEATURES) || has_tab(import, TAB_PARTS);
}

static void show_field(Ui *ui, ReadAs *read_as, Box row, const char *label, char **text) {
    ui_text(ui, cut_left(&row, 58), UI_TEXT(MUTED), label, 0);
    const char *typed = ui_field(ui, row, label, *text, *text, FIELD_GRABS);
    if (!typed) return;
    replace_text(text, g_strdup(typed));
    read_as->stepped = 0;
    read_as->scroll.offset = 0;
}

static void fold_names(ReadAs *read_as) {
    const Choices *choices = &read_as->import.choices;
    read_as->folded = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < choices->features->len; i++) {
        g_autofree char *label = name_folded(choices->features->pdata[i]);
        g_autofree char *keywords = name_folded(choices->keywords->pdata[i]);
        g_ptr_array_add(read_as->folded, g_strconcat(label, "\n", keywords, "\n", NULL));
    }
}

/* How well a feature's names fit the search text, the best first. */
typedef enum { IS_LABEL, IS_KEYWORD, IN_LABEL, IN_KEYWORD, NO_MATCH } SearchRank;

/* `names` is a feature's label and then its keywords, a line each. `line` is the query between
 * newlines. */
static SearchRank rank_of(const char *names, const char *query, const char *line) {
    const char *found = strstr(names, query);
    if (!found) return NO_MATCH;
    if (!*query || g_str_has_prefix(names, line + 1)) return IS_LABEL;
    if (strstr(names, line)) return IS_KEYWORD;
    return found < strchr(names, '\n') ? IN_LABEL : IN_KEYWORD;
}

/* The numbers of the features whose names hold the search text. */
static GArray *matches_of(ReadAs *read_as) {
    if (!read_as->folded) fold_names(read_as);
    g_autofree char *query = name_folded(read_as->search);
    g_autofree char *line = g_strconcat("\n", query, "\n", NULL);
    GArray *matches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (SearchRank rank = IS_LABEL; rank < NO_MATCH; rank++)
        for (guint number = 1; number <= read_as->folded->len; number++)
            if (rank_of(read_as->folded->pdata[number - 1], query, line) == rank)
                g_array_append_val(matches, number);
    return matches;
}

/* Entries go by number, from 1, and 0 is the default part. Returns the one clicked, or -1. */
static int show_list(Ui *ui, Box box, Scroll *scroll, const GArray *numbers,
                     const GPtrArray *labels, guint marked) {
    int chosen = -1;
    scroll->content = numbers->len * ENTRY_HEIGHT;
    Box column = ui_scroll_begin(ui, box, scroll);
    for (guint i = (guint)fmax(0, (box.y - column.y) / ENTRY_HEIGHT);
         i < numbers->len && column.y + i * ENTRY_HEIGHT < box.y + box.height; i++) {
        guint number = g_array_index(numbers, guint, i);
        Box row = {column.x, column.y + i * ENTRY_HEIGHT, column.width - 11, ENTRY_HEIGHT};
        if (number == marked || ui_hovers(ui, row))
            ui_box(ui, row, number == marked ? CHOSEN : HOVERED, NO_COLOUR, 4);
        if (ui_pointed(ui, "entry", row, NULL)) chosen = (int)number;
        Box place = cut_left(&row, 50);
        if (number) ui_text(ui, place, UI_SMALL(MUTED), word("%u", number).text, 0.7);
        ui_text(ui, row, UI_VERBATIM(INK),
                number ? excerpt(labels->pdata[number - 1]).text
                       : "The largest, joined if it was cut",
                0);
    }
    ui_scroll_end(ui, box, scroll, column.y + numbers->len * ENTRY_HEIGHT);
    return chosen;
}

/* Returns the index that the arrows take the mark to. */
static int step_list(Ui *ui, Box box, Scroll *scroll, int index, int count) {
    int rows = ui_take_rows(ui, (int)(box.height / ENTRY_HEIGHT));
    index = CLAMP(index + rows, 0, count - 1);
    if (rows) scroll_reveal(scroll, box.height, index * ENTRY_HEIGHT, (index + 1) * ENTRY_HEIGHT);
    if (rows && !ui->typing) focus_drop(ui, DEPTH_DIALOG); /* so that Enter takes the entry */
    return index;
}

/* Each tab's function returns the number that was chosen, or −1 while there is no answer. */
static int ask_feature(Ui *ui, ReadAs *read_as, Box inside) {
    const Choices *choices = &read_as->import.choices;
    show_field(ui, read_as, cut_top(&inside, ROW_HEIGHT), "Search", &read_as->search);
    g_autoptr(GArray) matches = matches_of(read_as);
    if (matches->len == 0) {
        ui_paragraph(ui, &inside, UI_TEXT(MUTED), "Nothing has that in its name.");
        return -1;
    }
    int first = choices->feature && !*read_as->search ? (int)choices->feature - 1 : 0;
    int index =
        step_list(ui, inside, &read_as->scroll, first + read_as->stepped, (int)matches->len);
    read_as->stepped = index - first;
    guint marked = g_array_index(matches, guint, index);
    int clicked = show_list(ui, inside, &read_as->scroll, matches, choices->features, marked);
    return focus_take_default(ui) ? (int)marked : clicked;
}

static int ask_part(Ui *ui, ReadAs *read_as, Box inside) {
    const GPtrArray *parts = read_as->import.choices.parts;
    int *marked = &read_as->import.part;
    *marked = step_list(ui, inside, &read_as->scroll, *marked, (int)parts->len + 1);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint number = 0; number <= parts->len; number++) g_array_append_val(numbers, number);
    int clicked = show_list(ui, inside, &read_as->scroll, numbers, parts, *marked);
    return focus_take_default(ui) ? *marked : clicked;
}

static int ask_columns(Ui *ui, ReadAs *read_as, Box inside) {
    Box row = cut_top(&inside, ROW_HEIGHT);
    bool confirms =
        ui_button(ui, cut_right(&row, 84), "Open", BUTTON_MAIN, NULL) || focus_take_default(ui);
    show_field(ui, read_as, row, "Columns", &read_as->columns);
    ui_paragraph(ui, &inside, UI_VERBATIM(MUTED),
                 "Name the columns in order, with - for one to skip: for example lat,lon or "
                 "-,lon,lat or x,y,z.");
    return confirms ? 0 : -1;
}

/* All three tabs are always shown, so that none moves. Ctrl+Tab turns to the next that applies. */
static void show_tabs(Ui *ui, ReadAs *read_as, Box row) {
    const Import *import = &read_as->import;
    const char *labels[] = {import->choices.are_sheets ? "Sheet" : "Feature", "Part", "Columns"};
    ReadAsTab before = read_as->tab;
    bool turns = ui->input.control && ui->input.key == SDLK_TAB && ui_take(ui, INPUT_KEY);
    for (int k = TAB_COUNT - 1; turns && k > 0; k--)
        if (has_tab(import, (before + k) % TAB_COUNT)) read_as->tab = (before + k) % TAB_COUNT;
    ui_box(ui, (Box){row.x, row.y + row.height - 1, row.width, 1}, RULE, NO_COLOUR, 0);
    for (int tab = 0; tab < TAB_COUNT; tab++)
        if (ui_tab(
                ui, cut_share(&row, TAB_COUNT - tab), labels[tab],
                enabled_if(has_tab(import, tab), tab == (int)before ? BUTTON_CHOSEN : BUTTON_PLAIN),
                NULL))
            read_as->tab = tab;
    if (read_as->tab == before) return;
    read_as->scroll = (Scroll){0};
    focus_drop(ui, DEPTH_DIALOG);
}

ReadAsState read_as_dialog(Ui *ui, ReadAs *read_as, LoadOptions *answer) {
    static int (*const ASK[])(Ui *, ReadAs *, Box) = {ask_feature, ask_part, ask_columns};
    const Import *import = &read_as->import;
    bool lists = has_tab(import, TAB_FEATURES) || has_tab(import, TAB_PARTS);
    g_autofree char *name = g_path_get_basename(import->source);
    char shown[40];
    printable_into(shown, sizeof shown, name);
    g_autofree char *title = g_strdup_printf("Read %s as…", shown);
    bool closed;
    Box inside = ui_dialog(ui, title, 560, lists ? 520 : 250, &closed);
    if (lists) show_tabs(ui, read_as, cut_top(&inside, 26));
    ui_footnote(ui, &inside, WARNING, read_as->problem);
    int chosen = ASK[read_as->tab](ui, read_as, inside);
    if (chosen < 0) return closed ? READ_AS_CLOSED : READ_AS_OPEN;
    guint feature = read_as->tab == TAB_FEATURES ? (guint)chosen : import->choices.feature;
    bool other_sheet = import->choices.are_sheets && feature != import->choices.feature;
    read_as->feature = word("#%u", feature);
    *answer = (LoadOptions){
        .feature = feature && has_tab(import, TAB_FEATURES) ? read_as->feature.text : NULL,
        .part = read_as->tab == TAB_PARTS ? chosen : 0,
        .columns = *read_as->columns && !other_sheet ? read_as->columns : NULL};
    return READ_AS_ANSWERED;
}
