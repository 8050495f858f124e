#include "label.h"

#include <string.h>

bool label_is_summary(const char *label, bool is_first) {
    static const char *const LABELS[] = {"total",       "totals", "total:", "subtotal",
                                         "grand total", "sum",    "mean",   "average"};
    enum { TOTALS = 5 };
    for (size_t i = 0; g_ascii_isalpha(*label) && i < (is_first ? G_N_ELEMENTS(LABELS) : TOTALS);
         i++)
        if (g_ascii_strcasecmp(label, LABELS[i]) == 0) return true;
    return false;
}

/* Whatever apostrophes it has of its own, so that reading takes off only the one that was added. */
static bool needs_apostrophe(const char *name) {
    name += strspn(name, "'");
    return *name && (strchr("=+-@", *name) || label_is_summary(name, false));
}

void label_append_cell(GString *csv, const char *name) {
    g_autoptr(GString) cell = g_string_new(name);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(csv, "\"%s%s\"", needs_apostrophe(name) ? "'" : "", cell->str);
}

const char *label_in_cell(const char *cell) {
    return cell + (*cell == '\'' && needs_apostrophe(cell));
}
