/* All that an exported file depends on. The preview, the file and the copied command are made
 * from the same job, so they agree. */
#pragma once

#include "paint/export.h"

typedef struct {
    Scene scene; /* borrowed: it does not hold on to its shapes */
    const ExportFormat *format;
    ExportOptions options;
} ExportJob;

/* Resets whatever does not affect this format's file, such as the family that was last compared
 * but is not shown. A picture embeds its scene, so the copied command would otherwise have to
 * repeat all that to give the same bytes. */
ExportJob export_job(const Scene *scene, const ExportFormat *format, ExportOptions options);

bool export_job_equal(const ExportJob *a, const ExportJob *b);
