#include "lesson_json.h"

#include "core/base/decimal.h"
#include "core/draw/tex.h"

#include <string.h>

const char *const MOVING_SETTINGS[] = {"probe", "look", "zoom", "pan", "weights", NULL};

static bool moves_vertices(const LessonStep *step) {
    return step_plays(step) && !shape_equal(step->end.shape, step->scene.shape);
}

/* The large polygons that occur more than once, as a growing array. A small one is repeated, so
 * that each step can be read and edited by itself, and so that older releases open the file. */
static Shape **shared_shapes(const Lesson *lesson) {
    AUTO_ARRAY Shape **seen = NULL;
    Shape **shared = NULL;
    for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++) {
        Shape *shapes[] = {step->scene.shape, step->scene.cage,
                           moves_vertices(step) ? step->end.shape : NULL, step->work.shape};
        for (size_t k = 0; k < COUNT_OF(shapes); k++) {
            if (!shapes[k] || shapes[k]->count <= MANY_VERTICES ||
                shared_shape_number(shared, shapes[k]))
                continue;
            if (shared_shape_number(seen, shapes[k])) arrput(shared, shapes[k]);
            else arrput(seen, shapes[k]);
        }
    }
    return shared;
}

/* An older release would show a formula raw. */
static bool needs_version_3(const LessonStep *step) {
    for (StepWords which = 0; which < WORDS_COUNT; which++)
        for (const char *at = step_words(step, which)->chars; *at; at++)
            if (which >= WORDS_GOAL || tex_length(at)) return true;
    return step->hides || step->work.shape;
}

/* The lowest that can hold the lesson, so that older releases open what they can. */
static int version_of(const Lesson *lesson, bool shares_polygons) {
    int version = shares_polygons || lesson_has(lesson, needs_version_3) ? 3 : 1;
    for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++)
        version = MAX(version, MAX(step_plays(step) ? 2 : 1, scene_version(&step->scene)));
    return version;
}

/* Adds JSON of several lines, with each line after the first moved to the right. */
static void append_indented(Text *json, const char *lines, int indent) {
    for (int length; *lines; lines += length + (lines[length] != '\0')) {
        length = (int)strcspn(lines, "\n");
        text_append(json, "%.*s", length, lines);
        if (lines[length] && lines[length + 1]) text_append(json, "\n%*s", indent, "");
    }
}

static void write_words(Text *json, const char *key, Text words) {
    text_append(json, "\n      \"%s\": ", key);
    text_append_quoted(json, words.chars);
    text_append(json, ",");
}

/* An end lists only what differs from the step's scene. */
static void write_end(const LessonStep *step, Shape *const *shared, Text *json) {
    const char *separator = "\n  ";
    text_append(json, "{");
    for (const char *const *name = MOVING_SETTINGS; *name; name++) {
        const Setting *setting = setting_named(*name);
        AUTO_TEXT start = setting_text(setting, &step->scene);
        AUTO_TEXT end = setting_text(setting, &step->end);
        if (strcmp(start.chars, end.chars) == 0) continue;
        text_append(json, "%s\"%s\": ", separator, *name);
        setting->write(setting, &step->end, json);
        separator = ",\n  ";
    }
    if (moves_vertices(step)) {
        text_append(json, "%s", separator);
        shape_write_member("vertices", step->end.shape, shared, json);
    }
    text_append(json, "\n}");
}

void work_write_json(const LessonStep *step, Shape *const *shared, Text *json) {
    text_append(json, "{\n  \"reply\": ");
    text_append_quoted(json, step->reply.chars);
    if (step->work.shape) {
        AUTO_TEXT scene = {0};
        scene_write_json(&step->work, shared, &scene);
        text_append(json, ",\n  \"scene\": ");
        append_indented(json, scene.chars, 2);
    }
    text_append(json, "\n}");
}

static void write_step(const LessonStep *step, Shape *const *shared, Text *json) {
    static const char *const KEYS[] = {"scene", "end", "work"};
    for (StepWords which = 0; which < WORDS_REPLY; which++)
        if (which < WORDS_INVITATION || *step_words(step, which)->chars)
            write_words(json, words_key(which), *step_words(step, which));
    if (step_asks(step))
        text_append(json, "\n      \"tolerance\": %s,", decimal(step->tolerance).text);
    if (step->hides) text_append(json, "\n      \"hide\": true,");
    Text parts[COUNT_OF(KEYS)] = {0};
    scene_write_json(&step->scene, shared, &parts[0]);
    if (step_plays(step)) write_end(step, shared, &parts[1]);
    if (step_has_work(step)) work_write_json(step, shared, &parts[2]);
    for (size_t k = 0; k < COUNT_OF(KEYS); k++) {
        if (!parts[k].chars) continue;
        text_append(json, "%s\n      \"%s\": ", k ? "," : "", KEYS[k]);
        append_indented(json, parts[k].chars, 6);
        text_clear(&parts[k]);
    }
}

void lesson_write_json(const Lesson *lesson, Text *json) {
    AUTO_ARRAY Shape **shared = shared_shapes(lesson);
    text_append(json, "{\n  \"format\": \"%s\",\n  \"version\": %d,\n", LESSON_FORMAT,
                version_of(lesson, shared));
    if (lesson->title.chars) {
        text_append(json, "  \"title\": ");
        text_append_quoted(json, lesson->title.chars);
        text_append(json, ",\n");
    }
    text_append(json, "  \"steps\": [");
    for (int i = 0; i < lesson->count; i++) {
        text_append(json, "%s\n    {", i ? "," : "");
        write_step(&lesson->steps[i], shared, json);
        text_append(json, "\n    }");
    }
    text_append(json, "\n  ]");
    shared_shapes_write(shared, 0, json);
    text_append(json, "\n}\n");
}
