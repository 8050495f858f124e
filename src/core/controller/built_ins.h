/* The presets and lessons that come with the program. */
#pragma once

#include "lesson.h"

/* For the help of an option. */
#define LESSON_KEYS "basics|paper|families|exercises"

/* The key of the lesson for which a page was made, if that is a teacher's own. */
#define PAGES_OWN_LESSON "own"

typedef struct {
    Word key; /* in links and options */
    Lesson *lesson;
} BuiltInLesson;

typedef struct {
    Scene home;             /* the scene that a page opens on; unused on the desktop */
    Scene *presets;         /* a growing array */
    BuiltInLesson *lessons; /* likewise, in the order in which to take them */
    int usual_lesson;       /* the one that the key T starts */
} BuiltIns;

BuiltIns built_ins_load(void);
void built_ins_clear(BuiltIns *built_ins);

/* The keys of the lessons, in the order in which to take them. Null past the last. */
const char *lesson_name(int index);

/* Null if there is none, and it then adds the keys that there are to `reason`. */
Lesson *built_in_lesson(const char *key, Text *reason);

/* These give -1 if there is none. */
int preset_named(const BuiltIns *built_ins, const char *name);
int lesson_with_key(const BuiltIns *built_ins, const char *key);

/* The preset's polygon and camera, with the other settings of `scene`. The caller clears it. */
Scene scene_with_preset(const Scene *scene, const Scene *preset);

/* Whether the scene has a preset's name, but no longer its polygon. */
bool is_edited_preset(const BuiltIns *built_ins, const Scene *scene);
