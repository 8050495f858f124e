/* How each kind of setting is read from its text, and written as JSON. */
#pragma once

#include "settings.h"

/* The setting's member in that scene. */
static inline void *place_of(const Setting *setting, const Scene *scene) {
    return (char *)scene + setting->offset;
}

/* A number from 1 to `most`. */
bool read_whole(const char *text, int most, int *value);

typedef bool ReadSetting(SettingInput input, Scene *scene);
typedef void WriteSetting(const Setting *setting, const Scene *scene, Text *json);

ReadSetting read_choice, read_view, read_switch, read_vertex, read_isolines, read_weights,
    read_family, read_bands, read_range, read_section, read_probe, read_look, read_zoom, read_pan,
    read_families, read_colours, read_title, read_override, read_width, read_font_size, read_dpi;
WriteSetting write_choice, write_view, write_switch, write_vertex, write_isolines, write_weights,
    write_family, write_bands, write_range, write_section, write_probe, write_look, write_zoom,
    write_pan, write_families, write_colours, write_title, write_override, write_length, write_dpi;
