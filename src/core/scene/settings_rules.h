/* What settings mean together when a user gives them as options. The command line goes by these
 * rules, and so does the window when it writes a command. `texts` is as for settings_apply. */
#pragma once

#include "settings.h"

/* The setting that is given and needs isolines or a map, or null. */
const Setting *scale_option(const char *const *texts);

/* Whether two of them exclude each other. If so, it adds why to the text `reason`. */
bool options_conflict(const char *const *texts, Text *reason);

/* Call it after settings_apply. It changes the settings that the options imply, such as the style
 * for --bands, and pins those that were given against automatic defaults. */
void options_imply(Scene *scene, const char *const *texts);
