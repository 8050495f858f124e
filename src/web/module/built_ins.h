/* What the page carries: its own scene, the presets and the lessons; and the links to them. */
#pragma once

#include "core/controller/controller.h"

/* The last two are links, and the end may be empty. */
enum { STEP_TITLE, STEP_TEXT, STEP_INVITATION, STEP_SCENE, STEP_END, TEXTS_OF_STEP };

typedef struct {
    char *key, *title;
    char **texts; /* those of each step in turn */
} BuiltInLesson;

typedef struct {
    Scene *scenes; /* growing arrays. The first scene is the page's own. */
    BuiltInLesson *lessons;
} BuiltIns;

/* These take over their texts, and trust them. A step goes to the last lesson. */
void built_ins_add_scene(BuiltIns *built_ins, char *link);
void built_ins_add_lesson(BuiltIns *built_ins, char *key, char *title);
void built_ins_add_step(BuiltIns *built_ins, char *const texts[TEXTS_OF_STEP]);

void built_ins_open_preset(const BuiltIns *built_ins, Controller *controller, size_t index);
Lesson *built_ins_lesson(const BuiltIns *built_ins, int index);

/* Of the lesson on show. */
int built_ins_place(const BuiltIns *built_ins, const Controller *controller);
void built_ins_open_lesson(const BuiltIns *built_ins, Controller *controller, int index);

/* A copy of a vertex's name that lasts as long as the page. */
const char *built_ins_keep_name(const char *name);

/* A link that is refused gets a message, and changes nothing. */
void built_ins_open_link(const BuiltIns *built_ins, Controller *controller, const char *text);

/* Adds to a text the link to what is shown. False if that would be over a link's limits. */
bool built_ins_write_link(const BuiltIns *built_ins, const Controller *controller, Text *link);
