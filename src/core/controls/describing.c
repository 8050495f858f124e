#include "describing.h"

#include <assert.h>
#include <string.h>

/* The describers build most texts on their stacks, so the controls keep copies. */
static const char *kept(Controls *controls, const char *text) {
    return text ? stralloc(&controls->strings, (char *)text) : NULL;
}

static Action kept_action(Controls *controls, Action action) {
    action.text = kept(controls, action.text);
    return action;
}

void add_row(Controls *controls, const char *label) {
    arrput(controls->rows, ((ControlRow){controls->area, controls->group, .label = label}));
}

void add_table_row(Controls *controls, TableKind table, bool is_heading) {
    add_row(controls, NULL);
    arrlast(controls->rows).table = table;
    arrlast(controls->rows).is_heading = is_heading;
}

void add_control(Controls *controls, Control control) {
    /* The panel behind the dialog may have a control for the same setting. */
    bool exports = controls->area == AREA_EXPORT;
    Word name = exports && *control.name ? word("%s of the figure", control.name) : (Word){""};
    if (*name.text) control.name = name.text;
    const char *refused = refused_text(controls->controller, control.name);
    control.accepted = control.text;
    if (refused && control.kind == CONTROL_FIELD) {
        control.label = control.text = refused;
        /* On the way to "8.5cm" nothing is valid, which is no reason to complain yet. */
        if (!exports || !controls->controller->adjusts) control.tone = TONE_FAULT;
    }
    const char **texts[] = {&control.name, &control.label, &control.tip, &control.text,
                            &control.accepted};
    for (size_t k = 0; k < COUNT_OF(texts); k++) *texts[k] = kept(controls, *texts[k]);
    control.action = kept_action(controls, control.action);
    if (control.kind == CONTROL_FIELD && !control.is_prose) control.action.field = control.name;
    control.choices = controls->choices;
    controls->choices = NULL;
    arrput(arrlast(controls->rows).controls, control);
}

void add_choice(Controls *controls, const char *label, const char *tip, Action action) {
    arrput(controls->choices,
           ((Choice){kept(controls, label), tip, kept_action(controls, action)}));
}

void add_text(Controls *controls, Tone tone, const char *text) {
    add_control(controls, (Control){CONTROL_TEXT, "", text, .tone = tone});
}

void add_paragraph(Controls *controls, Tone tone, const char *text) {
    add_row(controls, NULL);
    add_text(controls, tone, text);
}

void add_command(Controls *controls, const char *command, Control button) {
    const Command *entry = command_named(command);
    assert(entry);
    if (!command_is_offered(entry, controls->controller)) return;
    if (!button.name) button.name = command;
    if (!button.tip) button.tip = entry->tip;
    button.is_disabled = !command_enabled(entry, controls->controller);
    button.action = (Action){.command = entry->name};
    add_control(controls, button);
}

void add_button(Controls *controls, const char *command, const char *label) {
    add_command(controls, command, (Control){.label = label});
}

void add_icon(Controls *controls, const char *command, Icon icon, Tone tone) {
    add_command(controls, command, (Control){.icon = icon, .tone = tone, .is_compact = true});
}

void add_command_choice(Controls *controls, const char *command, const char *label) {
    const Command *entry = command_named(command);
    assert(entry);
    if (command_is_offered(entry, controls->controller) &&
        command_enabled(entry, controls->controller))
        add_choice(controls, label, NULL, (Action){.command = entry->name});
}

static void add_keywords(Controls *controls, const Setting *setting, const char *now,
                         Control look) {
    const char *label = look.label;
    look.current = -1;
    for (int k = 0; setting->keyword(k).key; k++) {
        Keyword keyword = setting->keyword(k);
        if (!keyword.label) continue;
        if (is_word(keyword.key, now)) {
            look.current = (int)arrlen(controls->choices);
            if (!look.label) label = keyword.label;
        }
        add_choice(controls, keyword.label, keyword.tip, set_to(setting->name, keyword.key));
    }
    look.kind = look.kind == CONTROL_SEGMENTS ? CONTROL_SEGMENTS : CONTROL_MENU;
    look.label = label ? label : setting->label;
    add_control(controls, look);
}

void add_setting(Controls *controls, const char *setting, Control look) {
    const Setting *entry = setting_named(setting);
    AUTO_TEXT now = setting_text(entry, &controls->controller->scene);
    look.name = entry->label;
    bool is_switch = !entry->values;
    bool takes_keywords = !is_switch && !*entry->values;
    if (takes_keywords) {
        add_keywords(controls, entry, now.chars, look);
    } else if (!is_switch) {
        bool is_empty = entry->empty && is_word(now.chars, entry->empty);
        const char *text = is_empty ? "" : now.chars;
        add_control(controls,
                    (Control){CONTROL_FIELD, entry->label, text, .text = text, .hint = entry->hint,
                              .is_live = controls->area == AREA_EXPORT,
                              .action = set_to(entry->name, "")});
    } else {
        const Scene *scene = &controls->controller->scene;
        bool is_on = entry->is_on ? entry->is_on(scene) : !is_word(now.chars, "false");
        add_control(controls,
                    (Control){CONTROL_CHECK, entry->label, entry->label, look.tip, .is_on = is_on,
                              .action = set_to(entry->name, is_on ? "false" : "true")});
    }
}

void add_setting_row(Controls *controls, const char *setting) {
    const Setting *entry = setting_named(setting);
    add_row(controls, entry->label);
    if (setting_has_effect(entry, &controls->controller->scene))
        add_setting(controls, setting, DEFAULT_LOOK);
    else add_text(controls, TONE_NOTE, entry->idle);
}

ControlRow controls_line(Controls *controls, const Control *list, size_t line) {
    /* The functions above add to the last of `rows`, so the lines take their place meanwhile. */
    ControlRow *rows = controls->rows;
    controls->rows = controls->lines;
    controls->area = AREA_PANEL;
    add_row(controls, NULL);
    list->describe_line(controls, line);
    controls->lines = controls->rows;
    controls->rows = rows;
    return arrlast(controls->lines);
}

static const Control *find_in_row(Controls *controls, ControlRow row, const char *name, int line) {
    for (int k = 0; k < arrlen(row.controls); k++) {
        const Control *found = &row.controls[k];
        if (strcmp(found->name, name) == 0) return found;
        if (line < 0 || (size_t)line >= found->line_count) continue;
        found = find_in_row(controls, controls_line(controls, found, line), name, -1);
        if (found) return found;
    }
    return NULL;
}

const Control *controls_find(Controls *controls, const char *name, int line) {
    const Control *found = NULL;
    for (int k = 0; !found && k < arrlen(controls->rows); k++)
        found = find_in_row(controls, controls->rows[k], name, line);
    return found;
}

Action control_action(const Control *control, int choice) {
    if (!control || control->is_disabled) return (Action){0};
    if (control->kind == CONTROL_LIST)
        return choice >= 0 && (size_t)choice < control->line_count
                   ? (Action){.run = control->action.run, .index = choice}
                   : (Action){0};
    if (!control->choices) return control->action;
    return choice >= 0 && choice < arrlen(control->choices) ? control->choices[choice].action
                                                            : (Action){0};
}

static void free_rows(ControlRow *rows) {
    for (ControlRow *row = rows; row && row < rows + arrlen(rows); row++) {
        for (int k = 0; k < arrlen(row->controls); k++) arrfree(row->controls[k].choices);
        arrfree(row->controls);
    }
    arrfree(rows);
}

void controls_clear(Controls *controls) {
    free_rows(controls->rows);
    free_rows(controls->lines);
    strreset(&controls->strings);
    *controls = (Controls){0};
}

/* A field's action ends any earlier message, so a warning now is a refusal. */
static void follow_field(Controller *controller, Action action, const char *typed) {
    bool is_refused = controller->message.kind != NOTE_PLAIN && typed;
    if (is_refused) controller_note_refusal(controller, action.field, action.index, typed);
    else controller_end_refusal(controller, action.field);
    /* A live field has used each text on the way, such as the "t" of "t*sni(t". Those are undone.
     */
    if (is_refused && controller->adjusts)
        scene_assign(&controller->scene, &history_current(&controller->history)->scene);
}

void controls_use(Controller *controller, Action action, const char *typed) {
    controller_stop_playing(controller);
    controller_end_drag(controller);
    if (action.setting) {
        AUTO_TEXT text = {0};
        text_append(&text, "%s%s", action.text, typed ? typed : "");
        controller_set(controller, action.setting, text.chars);
    } else if (action.command) {
        command_run(command_named(action.command), controller);
    } else if (action.run) {
        action.run(controller, action.index, typed);
    }
    if (action.field) follow_field(controller, action, typed);
}

void controls_follow(Controller *controller) {
    controller_record(controller);
    if (arrlen(controller->refusals) == 0 || controller->adjusts) return;
    AUTO(controls_clear) Controls controls = controls_describe(controller);
    for (ptrdiff_t k = arrlen(controller->refusals); k-- > 0;) {
        Refusal *refusal = &controller->refusals[k];
        const Control *field = controls_find(&controls, refusal->field.text, (int)refusal->line);
        Word name = refusal->field;
        if (!field && refusal->in_dialog) controller_end_refusal(controller, name.text);
        if (!field) continue;
        if (!refusal->accepted.chars) refusal->accepted = text_copy(field->accepted);
        else if (strcmp(refusal->accepted.chars, field->accepted) != 0)
            controller_end_refusal(controller, field->name);
    }
}
