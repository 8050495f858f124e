/* Finds the options that have no effect on an export. There are three reasons: the format holds
 * nothing of the kind, the view has no use for the setting, or the picture lacks the part that it
 * would switch. */
#pragma once

#include "core/scene/settings.h"
#include "export.h"

/* Whether a file of this format can depend on the setting. */
bool format_takes_setting(const ExportFormat *format, const Setting *setting, const Scene *scene);

/* Whether it can depend on the camera and on the picture's size. */
bool format_depends_on_view(const ExportFormat *format, const Scene *scene);

/* Adds a warning for each such setting among `options.given`. The picture must be laid out. */
void unused_settings_report(const Export *export, const ExportFormat *format);
