/* All that an exported file depends on. The preview, the file and the copied command are made
 * from the same job, so they agree. */
#pragma once

#include "paint/export.h"

typedef struct {
    Scene scene; /* borrowed: it does not hold on to its shapes */
    const ExportFormat *format;
    ExportOptions options;
} ExportJob;

/* Resets whatever does not affect this format's file; see scene_forget_unshown. */
ExportJob export_job(const Scene *scene, const ExportFormat *format, ExportOptions options);

/* Whether they have the same preview, which for a film is its start. */
bool export_job_equal(const ExportJob *a, const ExportJob *b);
