/* Vertices' names, on their way from files. */
#pragma once

#include "report.h"

/* The text as a Vertex's name: printable, trimmed, and cut to LONGEST_VERTEX_NAME, which sets
 * `was_cut`. Null if it is blank. */
const char *vertex_name_of(const char *text, bool *was_cut);
