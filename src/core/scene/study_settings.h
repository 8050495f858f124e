/* Reading and writing the settings of a known function, and those of the view Sweep. */
#pragma once

#include "settings.h"

enum { MOST_STUDY_STEPS = 400 };

/* As the setting "of" spells it; null after the last. */
const char *gauge_key(int gauge);

bool read_function(SettingInput input, Scene *scene);
bool read_sweep(SettingInput input, Scene *scene);
bool read_sweep_steps(SettingInput input, Scene *scene);
bool read_sweep_scale(SettingInput input, Scene *scene);
bool read_gauges(SettingInput input, Scene *scene);

/* The first is for any text, the second for any double. */
void write_chars(const Setting *setting, const Scene *scene, Text *json);
void write_number(const Setting *setting, const Scene *scene, Text *json);
void write_gauges(const Setting *setting, const Scene *scene, Text *json);
