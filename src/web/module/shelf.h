/* What the page carries: its own scene, the presets and the lessons; and the links to them. */
#pragma once

#include "core/controller/controller.h"

/* The last two are links, and the end may be empty. */
enum { STEP_TITLE, STEP_TEXT, STEP_INVITATION, STEP_SCENE, STEP_END, TEXTS_OF_STEP };

typedef struct {
    char *key, *title;
    char **texts; /* those of each step in turn */
} ShelvedLesson;

typedef struct {
    Scene *scenes; /* growing arrays. The first scene is the page's own. */
    ShelvedLesson *lessons;
} Shelf;

/* These take over their texts, and trust them. A step goes to the last lesson. */
void shelf_add_scene(Shelf *shelf, char *link);
void shelf_add_lesson(Shelf *shelf, char *key, char *title);
void shelf_add_step(Shelf *shelf, char *const texts[TEXTS_OF_STEP]);

void shelf_open_preset(const Shelf *shelf, Controller *controller, size_t index);
Lesson *shelf_lesson(const Shelf *shelf, int index);

/* Of the lesson on show. */
int shelf_place(const Shelf *shelf, const Controller *controller);
void shelf_open_lesson(const Shelf *shelf, Controller *controller, int index);

/* A copy of a vertex's name that lasts as long as the page. */
const char *shelf_keep_name(const char *name);

/* A link that is refused gets a message, and changes nothing. */
void shelf_open_link(const Shelf *shelf, Controller *controller, const char *text);

/* Adds to a text the link to what is shown. False if that would be over a link's limits. */
bool shelf_write_link(const Shelf *shelf, const Controller *controller, char **link);
