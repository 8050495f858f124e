/* Asks what the command line would take as --feature or --columns. */
#include "app.h"

#include "io/formats/catalogue.h"

#include <string.h>

#define ENTRY_HEIGHT 25.0

void question_clear(Question *question) {
    if (question->bytes) g_string_free(question->bytes, TRUE);
    g_free(question->source);
    g_free(question->problem);
    g_free(question->answer);
    g_clear_pointer(&question->choices, g_ptr_array_unref);
    g_clear_pointer(&question->folded, g_ptr_array_unref);
    *question = (Question){0};
}

static void show_answer(App *app, Box row, const char *label) {
    Question *question = &app->question;
    ui_text(&app->ui, cut_left(&row, 58), UI_TEXT(MUTED), label, 0);
    const char *typed =
        ui_field(&app->ui, row, "answer", question->answer, question->answer, FIELD_GRABS);
    if (!typed) return;
    g_free(question->answer);
    question->answer = g_strdup(typed);
    app->dialog_scroll.offset = 0;
}

/* The features whose names hold the search text, with an exact match first. */
static GArray *matches_of(Question *question) {
    if (!question->folded) question->folded = g_ptr_array_new_with_free_func(g_free);
    while (question->folded->len < question->choices->len)
        g_ptr_array_add(question->folded,
                        name_folded(question->choices->pdata[question->folded->len]));
    g_autofree char *wish = name_folded(question->answer);
    GArray *matches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < question->folded->len; i++)
        if (strstr(question->folded->pdata[i], wish))
            g_array_insert_val(matches,
                               strcmp(question->folded->pdata[i], wish) == 0 ? 0 : matches->len, i);
    return matches;
}

static void ask_feature(App *app, Box inside) {
    Ui *ui = &app->ui;
    Question *question = &app->question;
    show_answer(app, cut_top(&inside, ROW_HEIGHT), "Search");
    if (!strstr(question->problem, "--feature")) {
        Box foot = cut_bottom(
            &inside, ui_paragraph_height(ui, inside.width, UI_VERBATIM(FAULT), question->problem));
        ui_paragraph(ui, &foot, UI_VERBATIM(FAULT), question->problem);
    }
    g_autoptr(GArray) matches = matches_of(question);
    guint chosen =
        matches->len > 0 && ui_take_key(ui, SDLK_RETURN) ? g_array_index(matches, guint, 0) + 1 : 0;
    Box column = ui_scroll_begin(ui, inside, &app->dialog_scroll);
    if (matches->len == 0)
        ui_paragraph(ui, &column, UI_TEXT(MUTED), "No feature has that in its name.");
    for (guint i = (guint)fmax(0, (inside.y - column.y) / ENTRY_HEIGHT);
         i < matches->len && column.y + i * ENTRY_HEIGHT < inside.y + inside.height; i++) {
        guint index = g_array_index(matches, guint, i);
        Box row = {column.x, column.y + i * ENTRY_HEIGHT, column.width - 11, ENTRY_HEIGHT};
        if (i == 0 || ui_hovers(ui, row)) ui_box(ui, row, i == 0 ? CHOSEN : HOVERED, NO_COLOUR, 4);
        if (ui_clicked(ui, "feature", row, NULL)) chosen = index + 1;
        ui_text(ui, cut_left(&row, 50), UI_SMALL(MUTED), word("%u", index + 1).text, 0.7);
        ui_text(ui, row, UI_VERBATIM(INK), excerpt(question->choices->pdata[index]).text, 0);
    }
    ui_scroll_end(ui, inside, &app->dialog_scroll, column.y + matches->len * ENTRY_HEIGHT);
    if (chosen) open_answered(app, (LoadOptions){.feature = word("#%u", chosen).text});
}

static void ask_columns(App *app, Box inside) {
    Ui *ui = &app->ui;
    Box row = cut_bottom(&inside, ROW_HEIGHT);
    ui_paragraph(ui, &inside, UI_VERBATIM(WARNING), app->question.problem);
    ui_paragraph(ui, &inside, UI_VERBATIM(INK),
                 "Name the columns in order below, with - for one to skip: for example lat,lon or "
                 "-,lon,lat or x,y,z.");
    bool confirms = ui_button(ui, cut_right(&row, 84), "Open", BUTTON_MAIN, NULL) ||
                    ui_take_key(ui, SDLK_RETURN);
    show_answer(app, row, "Columns");
    if (confirms)
        open_answered(
            app, (LoadOptions){.columns = app->question.answer, .columns_up_to = HEADER_LONLAT});
}

void question_dialog(App *app) {
    bool features = app->question.choices->len > 0;
    bool closed;
    Box inside = ui_dialog(&app->ui, features ? "Which feature?" : "Which columns?", 560,
                           features ? 520 : 250, &closed);
    (features ? ask_feature : ask_columns)(app, inside);
    if (closed) app->dialog = DIALOG_NONE;
}
