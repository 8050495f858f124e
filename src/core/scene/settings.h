/* A scene's settings by name. The command line, scene files and tours all go through this one
 * table, so they spell each setting alike. */
#ifndef IO_SETTINGS_H
#define IO_SETTINGS_H

#include "io/report.h"
#include "scene.h"

typedef struct Setting Setting;

struct Setting {
    const char *name;
    const char *values; /* for help, and the list of a choice; null for a switch */
    const char *help;
    bool (*read)(const Setting *setting, const char *text, Scene *scene);
    void (*write)(const Setting *setting, const Scene *scene, GString *json);
    size_t offset;
};

enum { SETTING_COUNT = 19, FIRST_CAMERA_SETTING = 16 };

/* In the order in which they are applied. The camera's come last, after the scene is framed. */
extern const Setting SETTINGS[SETTING_COUNT];

int setting_index(const char *name);

/* `texts` has an entry for each setting, null where it is to stay. Frames the scene anew if its
 * kind of view changes, and then applies the camera's settings. */
bool settings_apply(Scene *scene, const char *const *texts, GError **error);

/* False if the picture of this scene makes no use of the setting as it stands. */
bool setting_has_effect(int index, const Scene *scene);

/* "0.1:0.2, 0.3" is a band and a level. */
bool bands_read(const char *text, Bands *bands);
char *bands_text(const Bands *bands);

#endif
