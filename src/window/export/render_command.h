/* "Copy command": the `sphbary render` command that writes the same file as an export.
 *
 * The command needs a source for the polygon, and options. The sources are tried in turn: the
 * document's scene file, the file that it was imported from, a preset, and last a scene that is
 * piped in.
 *
 * The options are found by simulating the command, so no rule of the command line is repeated
 * here. Load the source, apply the options so far, and compare the result with the wanted scene.
 * Add the first setting that differs as an option, and repeat. They go one at a time because an
 * option can imply others. The source is accepted if the two scenes end up with the same JSON,
 * and the command line would take every option without complaint.
 *
 * If even the piped polygon cannot be brought there by options, the whole scene is piped in,
 * which always works. */
#pragma once

#include "job.h"
#include "window/documents/documents.h"

/* Free the result with g_free. The path must be absolute, and the job must not be framed as in
 * the window. */
char *render_command(const ExportJob *job, const Document *document, const char *path);
