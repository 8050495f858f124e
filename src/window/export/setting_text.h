#pragma once

#include "core/scene/settings.h"

/* A setting's value as an option or a field spells it. Free it with g_free. */
char *setting_text(const Setting *setting, const Scene *scene);
