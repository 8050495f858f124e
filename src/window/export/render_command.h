/* The shell command that writes the same file as an export. */
#pragma once

#include "job.h"
#include "window/documents/documents.h"

/* It names the preset or the document's file if that still holds this polygon, and otherwise pipes
 * the polygon in. The path must be absolute, and the job not framed as in the window. */
char *render_command(const ExportJob *job, const Document *document, const char *path);
