/* A scene's settings by name. The command line, scene files, lessons, links and the controls all go
 * through this one table, so they spell each setting alike, and it has the same rules everywhere.
 */
#pragma once

#include "scene.h"

typedef struct Setting Setting;

/* What a setting's `read` is given. */
typedef struct {
    const Setting *setting;
    const char *text;
    Text *reason; /* for refusing it, where the setting's values do not explain that */
} SettingInput;

/* One of the words that a setting takes, and how a control offers it. */
typedef struct {
    const char *key;
    const char *label, *tip; /* without a label, no control offers it */
} Keyword;

enum {
    IN_EVERY_COMMAND = 1 << 0, /* even in those that draw nothing */
    SET_BY_FIGURES = 1 << 1,   /* each of the paper's figures decides it */
    /* What it decides. One with none of these four changes only how a picture looks. */
    CHOOSES_VALUES = 1 << 2,
    CHOOSES_LEVELS = 1 << 3,
    MOVES_THE_CAMERA = 1 << 4,
    SETS_REAL_SIZE = 1 << 5
};

/* The panel's groups, which open and close. */
typedef enum { NO_GROUP, GROUP_STYLE, GROUP_DISPLAY, GROUP_CAMERA, GROUP_EDIT, GROUP_COUNT } Group;

struct Setting {
    const char *name;
    const char *values; /* for the help; null for a switch, and "" to list the keywords */
    const char *help;
    bool (*read)(SettingInput input, Scene *scene);
    void (*write)(const Setting *setting, const Scene *scene, Text *json);
    size_t offset; /* of its member in Scene */
    /* Its keywords, up to one with no key; or null. */
    Keyword (*keyword)(int index);
    /* False if the picture makes no use of the setting as it stands. Null if it always does. */
    bool (*has_effect)(const Scene *scene);
    /* The version of the scene format that brought it; 0 for the first. A file has a later setting
     * only if it is not at its default. */
    int since_version;
    unsigned traits;
    const char *help_off; /* for a switch's --no- form; null if that is the default anyway */

    /* The rest is for a control, and any of it may be null. */
    const char *label;
    Group group;                       /* which lists it by itself */
    const char *idle;                  /* what it needs, for when it has no effect */
    bool (*is_on)(const Scene *scene); /* for a switch that other settings can overrule */
    const char *empty, *hint; /* the value for which an empty field stands, and what it shows */
    const char *refusal;      /* how the message about a refused text starts */
    const char *advice;       /* and how it goes on, if `read` gave no reason */
    /* What else changes when a user changes it; see consequences.h. False refuses the change. */
    bool (*follow)(Scene *scene, const Scene *before, Text *reason);
};

/* The last three are the camera's. */
enum { SETTING_COUNT = 42, FIRST_CAMERA_SETTING = SETTING_COUNT - 3 };

/* In the order in which they are applied. The camera's come last, after the scene is framed. */
extern const Setting SETTINGS[SETTING_COUNT];

/* -1 if there is no such setting. */
int setting_index(const char *name);

/* For a name in the source, which must be that of a setting. */
const Setting *setting_named(const char *name);

static inline bool setting_has_effect(const Setting *setting, const Scene *scene) {
    return !setting->has_effect || setting->has_effect(scene);
}

/* Of `texts`, which has an entry for each setting, null where none is given. */
static inline const char *text_given(const char *const *texts, const char *name) {
    return texts[setting_named(name) - SETTINGS];
}

/* A setting's value as an option, a field or a link spells it. */
Text setting_text(const Setting *setting, const Scene *scene);

/* Whether a scene file needs this setting. */
bool setting_is_saved(const Setting *setting, const Scene *scene);

/* The earliest version of the format that can hold the scene, so that older programs open all that
 * they can show. */
int scene_version(const Scene *scene);

/* Such as "nc|cc|cf" or "LON,LAT". */
typedef struct {
    char text[200];
} SettingValues;

SettingValues setting_values(const Setting *setting);

/* Reads a whole set of settings, as from a file, a link or a command line. `texts` has an entry for
 * each setting, null where it is to stay. Frames the scene anew if its kind of view changes, and
 * then applies the camera's settings. Returns the setting whose text was refused, or null; if there
 * is more to say than what it takes, that is added to `reason`. */
const Setting *settings_apply(Scene *scene, const char *const *texts, Text *reason);

/* The same, but on refusal it adds a whole explanation to `reason`. */
const Setting *settings_take(Scene *scene, const char *const *texts, Text *reason);

/* Adds to a text what the setting takes. `quoted` is what it got, made fit to show. */
void setting_explain(const Setting *setting, const Scene *scene, const char *quoted,
                     const char *reason, Text *text);

/* Changes one setting as a user does with a control: other settings make way for it. If the text is
 * refused, the scene stays as it was, and a whole message is added to `refusal`. */
bool setting_change(const Setting *setting, const char *text, Scene *scene, Text *refusal);
