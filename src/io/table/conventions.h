/* Headings that are not read, because their meaning differs between users or is not known. */
#pragma once

#include "layout.h"

/* For a table without a header: refuses a line above the numbers that may yet say what they are. */
bool conventions_check(const Layout *layout, Records *records, GPtrArray *notices, GError **error);

/* For a heading of which nothing is known. */
bool conventions_refuse(size_t line, const char *text, GError **error);
