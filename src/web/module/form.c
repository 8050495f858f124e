#include "form.h"

#include "core/controller/commands.h"

#include <string.h>

void choices_add(Choices *choices, const char *label, const char *tip) {
    if (choices->count == (int)COUNT_OF(choices->labels)) return;
    choices->labels[choices->count] = word("%s", label);
    choices->tips[choices->count++] = tip;
}

Choices choices_of(const char *const *labels) {
    Choices choices = {0};
    for (; *labels; labels++) choices_add(&choices, *labels, NULL);
    return choices;
}

static void member(Form *form, const char *key, const char *text) {
    text_append(&form->json, ",\"%s\":", key);
    text_append_quoted(&form->json, text ? text : "");
}

/* Every item stays open for more members, until the next one or the end closes it. */
static bool item(Form *form, const char *kind, const char *name) {
    text_append(&form->json, "%s{\"kind\":\"%s\"", form->json.chars ? "}," : "", kind);
    member(form, "name", name);
    return form->worked && name && strcmp(form->worked, name) == 0;
}

void form_row(Form *form, const char *name, const char *label) {
    item(form, "row", name);
    member(form, "section", form->section);
    member(form, "label", label);
}

void form_end(Form *form) { text_append(&form->json, "}"); }

bool form_button(Form *form, const char *name, const char *label, const char *tip, const char *look,
                 bool enabled) {
    bool worked = item(form, "button", name);
    member(form, "label", label);
    member(form, "tip", tip);
    member(form, "look", look);
    text_append(&form->json, ",\"on\":%d", enabled);
    return worked && enabled;
}

void form_command(Form *form, const char *command, const char *label, const char *look) {
    const Command *entry = command_named(command);
    if (form_button(form, command, label, entry->tip, look,
                    command_enabled(entry, form->controller)))
        command_run(entry, form->controller);
}

bool form_check(Form *form, const char *name, const char *label, const char *tip, bool on) {
    bool worked = item(form, "check", name);
    member(form, "label", label);
    member(form, "tip", tip);
    text_append(&form->json, ",\"on\":%d", on);
    return worked;
}

static int choose(Form *form, const char *kind, const char *name, const Choices *choices,
                  int current) {
    bool worked = item(form, kind, name);
    text_append(&form->json, ",\"current\":%d,\"choices\":[", current);
    for (int k = 0; k < choices->count; k++) {
        text_append(&form->json, "%s[", k ? "," : "");
        text_append_quoted(&form->json, choices->labels[k].text);
        text_append(&form->json, ",");
        text_append_quoted(&form->json, choices->tips[k] ? choices->tips[k] : "");
        text_append(&form->json, "]");
    }
    text_append(&form->json, "]");
    return worked && form->choice < choices->count ? form->choice : -1;
}

int form_segments(Form *form, const char *name, const Choices *choices, int current) {
    return choose(form, "segments", name, choices, current);
}

int form_menu(Form *form, const char *name, const Choices *choices, int current) {
    return choose(form, "menu", name, choices, current);
}

int form_actions(Form *form, const char *label, const Choices *choices, const char *look) {
    int choice = choose(form, "actions", label, choices, -1);
    member(form, "look", look);
    return choice;
}

const char *form_field(Form *form, const char *name, const char *text, const char *tip, bool live) {
    bool worked = item(form, "field", name);
    member(form, "label", text);
    member(form, "tip", tip);
    text_append(&form->json, ",\"on\":%d", live);
    return worked ? form->typed : NULL;
}

const char *form_slider(Form *form, const char *name, double value, double least, double most,
                        double step) {
    bool worked = item(form, "slider", name);
    text_append(&form->json, ",\"current\":%g,\"range\":[%g,%g,%g]", value, least, most, step);
    return worked ? form->typed : NULL;
}

void form_text(Form *form, const char *look, const char *text) {
    item(form, "text", look);
    member(form, "label", text);
    member(form, "look", look);
}

void form_table(Form *form, const char *name) { item(form, "table", name); }
void form_line(Form *form) { item(form, "line", NULL); }

bool form_cell(Form *form, TableCell cell) {
    bool worked = item(form, "cell", cell.name);
    member(form, "label", cell.text);
    member(form, "look", cell.look);
    text_append(&form->json, ",\"bar\":%.3f,\"span\":%d", cell.bar, MAX(1, cell.span));
    return worked;
}
