/* What settings mean together when a user gives them as options. The command line goes by these
 * rules, and so does the window when it writes a command. `texts` is as for settings_apply. */
#pragma once

#include "settings.h"

/* The setting that is given and needs isolines or a map, or null. */
const Setting *scale_option(const char *const *texts);

/* Whether two of them exclude each other. If so, it adds why to the text `reason`. */
bool options_conflict(const char *const *texts, Text *reason);

/* After settings_apply: changes what they imply, and keeps automatic defaults off them. */
void options_imply(Scene *scene, const char *const *texts);
