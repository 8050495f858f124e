#include "report.h"

#include "core/controller/exporting.h"
#include "core/controller/status.h"
#include "core/draw/full_caption.h"
#include "core/draw/text_lines.h"

#define WARNING_HEIGHT 50.0

void report_member(Text *json, const char *key, const char *text) {
    text_append(json, "\"%s\":", key);
    text_append_quoted(json, text ? text : "");
    text_append(json, ",");
}

static void write_notes(const Controller *controller, Text *json) {
    const Picture *picture = &controller->picture;
    bool captioned = controller->scene.caption != SWITCHED_OFF;
    text_append(json, "\"captioned\":%d,\"notes\":[", captioned);
    for (int k = 0, written = 0; k < picture->note_count && !drafting(controller); k++) {
        if (!captioned && picture->notes[k].kind == NOTE_PLAIN) continue;
        text_append(json, "%s[%d,", written++ ? "," : "", (int)picture->notes[k].kind);
        text_append_quoted(json, picture->notes[k].text);
        text_append(json, "]");
    }
    text_append(json, "],");
}

/* The share of the picture's height that a warning laid over its foot must leave to the words
 * there. */
static double foot_share(const Picture *picture) {
    double top = picture->formula.y;
    double bottom = picture->legend.y + picture->legend.height;
    bool in_the_way = bottom > top && picture->box.height - bottom < WARNING_HEIGHT;
    return in_the_way ? 1 - top / picture->box.height : 0;
}

void report_write(const Controller *controller, bool exact, Text *json) {
    Hit hit = status_hit(controller, false);
    AUTO_TEXT status = {0};
    AUTO_TEXT description = {0};
    status_write(controller, hit, &status);
    caption_write(&controller->picture, &description);
    report_member(json, "name", controller->scene.name);
    report_member(json, "title",
                  in_lesson(controller)      ? lesson_title(controller->player.lesson)
                  : *controller->scene.title ? controller->scene.title
                                             : controller->scene.name);
    report_member(json, "description", description.chars);
    report_member(json, "status", status.chars);
    report_member(json, "hint", status_hint(controller, hit, exact));
    /* A dialog explains its own refusals, once the typing has ended. */
    bool is_dialogs = controller->dialog && *controller->message.field.text;
    report_member(json, "message", is_dialogs ? NULL : controller->message.text.chars);
    report_member(json, "exportProblem",
                  controller->adjusts ? NULL : exporting_problem(controller));
    text_append(json, "\"exports\":%d,\"makes\":%d,", controller->dialog == DIALOG_EXPORT,
                making(controller) && !controller->presents);
    write_notes(controller, json);
    text_append(
        json, "\"messageKind\":%d,\"onHandle\":%d,\"presents\":%d,\"dark\":%d,\"moves\":%d,",
        (int)controller->message.kind, hit_is_handle(hit), controller->presents,
        controller->scene.theme == THEME_DARK, dragging(controller) || controller->player.playing);
    text_append(json, "\"foot\":%.4f,\"turn\":%d,", foot_share(&controller->picture),
                in_lesson(controller) ? controller->player.turns : 0);
    text_append(json, "\"panes\":[");
    for (int i = 0; i < controller->picture.pane_count; i++) {
        Box box = controller->picture.panes[i].lens.box;
        text_append(json, "%s[%.17g,%.17g,%.17g,%.17g]", i ? "," : "", box.x, box.y, box.width,
                    box.height);
    }
    text_append(json, "],");
}

void runs_write(TextStyle style, const char *text, Text *json) {
    AUTO_ARRAY Glyph *glyphs = text_glyphs(style, text);
    text_append(json, "[");
    for (size_t i = 0; i < arrlenu(glyphs);) {
        Glyph first = glyphs[i];
        text_append(json, "%s[", i ? "," : "");
        AUTO_TEXT run = {0};
        for (; i < arrlenu(glyphs) && glyphs_are_alike(first, glyphs[i]); i++)
            text_append_character(&run, glyphs[i].character);
        text_append_quoted(json, run.chars);
        text_append(json, ",%d,%d,%g,%g,%d]", first.italic, first.symbolic, first.scale, first.drop,
                    first.bold);
    }
    text_append(json, "]");
}

enum { LINES_IN_REACH = 40 };

static void row_write(Controls *controls, ControlRow row, size_t first_line, Text *json);

static void lines_write(Controls *controls, const Control *list, size_t first_line, Text *json) {
    size_t count = list->line_count;
    size_t first =
        list->choices && count > LINES_IN_REACH ? MIN(first_line, count - LINES_IN_REACH) : 0;
    size_t end = list->choices ? MIN(count, first + LINES_IN_REACH) : count;
    text_append(json, "\"lineCount\":%zu,\"firstLine\":%zu,\"rows\":[", count, first);
    for (size_t line = first; line < end; line++) {
        if (line > first) text_append(json, ",");
        row_write(controls, controls_line(controls, list, line), 0, json);
    }
    text_append(json, "],");
}

static void control_write(Controls *controls, const Control *it, size_t first_line, Text *json) {
    text_append(json, "{");
    report_member(json, "name", it->name);
    report_member(json, "label", it->label);
    report_member(json, "tip", it->tip);
    report_member(json, "text", it->text);
    report_member(json, "hint", it->hint);
    if (it->describe_line) lines_write(controls, it, first_line, json);
    text_append(json, "\"choices\":[");
    for (int k = 0; k < arrlen(it->choices); k++) {
        text_append(json, "%s{", k ? "," : "");
        report_member(json, "tip", it->choices[k].tip);
        text_append(json, "\"label\":");
        text_append_quoted(json, it->choices[k].label);
        text_append(json, "}");
    }
    text_append(json, "],\"kind\":%d,\"tone\":%d,\"icon\":%d,\"current\":%d,\"span\":%d,",
                (int)it->kind, (int)it->tone, (int)it->icon, it->current, MAX(it->span, 1));
    if (it->kind == CONTROL_SLIDER)
        text_append(json, "\"slider\":[%g,%g,%g,%g],", it->slider.value, it->slider.least,
                    it->slider.most, it->slider.step);
    if (it->bar.series)
        text_append(json, "\"bar\":[%d,%.3f,%.3f],", it->bar.series, it->bar.zero, it->bar.end);
    text_append(json,
                "\"isOn\":%d,\"isDisabled\":%d,\"isCompact\":%d,\"isLive\":%d,\"isProse\":%d,"
                "\"isNumber\":%d,"
                "\"isVerbatim\":%d,\"lines\":%d,\"acts\":%d}",
                it->is_on, it->is_disabled, it->is_compact, it->is_live, it->is_prose,
                it->is_number, it->is_verbatim, it->lines, it->action.run != NULL);
}

static void row_write(Controls *controls, ControlRow row, size_t first_line, Text *json) {
    text_append(json, "{");
    report_member(json, "group", row.group);
    report_member(json, "label", row.label);
    text_append(json, "\"area\":%d,\"table\":%d,\"isHeading\":%d,\"controls\":[", (int)row.area,
                (int)row.table, row.is_heading);
    for (int k = 0; k < arrlen(row.controls); k++) {
        if (k > 0) text_append(json, ",");
        control_write(controls, &row.controls[k], first_line, json);
    }
    text_append(json, "]}");
}

void controls_write(Controls *controls, size_t first_line, Text *json) {
    for (int k = 0; k < arrlen(controls->rows); k++) {
        text_append(json, k ? "," : "[");
        row_write(controls, controls->rows[k], first_line, json);
    }
    text_append(json, "]");
}
