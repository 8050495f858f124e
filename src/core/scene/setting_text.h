#pragma once

#include "settings.h"

/* A setting's value as an option, a field or a link spells it: a new text. */
Text setting_text(const Setting *setting, const Scene *scene);
