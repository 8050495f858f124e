/* All that an exported file depends on. The preview, the file and the command share one. */
#pragma once

#include "paint/export.h"

typedef struct {
    Scene scene; /* borrowed: it does not hold on to its shapes */
    const ExportFormat *format;
    ExportOptions options;
} ExportJob;

/* Leaves out what the window only remembers, such as the family that was last compared. A file
 * carries its scene, so the command would have to repeat all that. */
ExportJob export_job(const Scene *scene, const ExportFormat *format, ExportOptions options);

bool export_job_equal(const ExportJob *a, const ExportJob *b);
