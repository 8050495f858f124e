#include "bands.h"

#include "core/base/decimal.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

const Bands PAPER_BANDS = {
    6, {{0.09, 0.10}, {0.11, 0.12}, {0.17, 0.18}, {0.23, 0.24}, {0.29, 0.30}, {0.35, 0.36}}};

bool bands_equal(const Bands *a, const Bands *b) {
    bool equal = a->count == b->count;
    for (int i = 0; equal && i < a->count; i++)
        equal = a->at[i].low == b->at[i].low && a->at[i].high == b->at[i].high;
    return equal;
}

Borders bands_borders(const Bands *bands) {
    Borders borders = {0};
    for (int k = 0; k < 2 * bands->count; k++) {
        double end = k % 2 ? bands->at[k / 2].high : bands->at[k / 2].low;
        if (borders.count == 0 || end != borders.at[borders.count - 1])
            borders.at[borders.count++] = end;
    }
    return borders;
}

/* Whether a comma seems to be meant as a decimal mark, so that reading a list would give wrong
 * levels. "0,1" is two levels. But "0,05", a lone "0,25", and "0,1; 0,2" are no lists. */
static bool has_decimal_comma(const char *text) {
    for (const char *comma = strchr(text, ','); comma; comma = strchr(comma + 1, ',')) {
        const char *end = comma + 1 + strspn(comma + 1, "0123456789");
        if (comma == text || !isdigit((unsigned char)comma[-1]) || end == comma + 1) continue;
        bool after_zero =
            comma[-1] == '0' && (comma == text + 1 || !strchr("0123456789.", comma[-2]));
        bool alone = comma == text + 1 + (*text == '-') && !*end;
        if (after_zero && end - comma > 2 && (comma[1] == '0' || (alone && end[-1] != '0')))
            return true;
        bool separated =
            *end == ';' || strncmp(end, ", ", 2) == 0 || (*end == ' ' && end[strspn(end, " ")]);
        if (separated && !strchr(text, '.')) return true;
    }
    return false;
}

static int compare_bands(const void *left, const void *right) {
    double gap = ((const Band *)left)->low - ((const Band *)right)->low;
    return (gap > 0) - (gap < 0);
}

bool bands_read(const char *text, Bands *bands) {
    Bands read = {0};
    if (has_decimal_comma(text)) return false;
    for (const char *at = text + strspn(text, " "); *at; at += strspn(at, " ,;")) {
        double ends[2];
        if (read.count == MAX_BANDS || !(at = decimal_read(at, &ends[0]))) return false;
        ends[1] = ends[0];
        if (*at == ':' && !(at = decimal_read(at + 1, &ends[1]))) return false;
        if (!strchr(" ,;", *at) || fmax(fabs(ends[0]), fabs(ends[1])) > 1e9) return false;
        read.at[read.count++] = (Band){fmin(ends[0], ends[1]), fmax(ends[0], ends[1])};
    }
    qsort(read.at, read.count, sizeof *read.at, compare_bands);
    for (int i = 1; i < read.count; i++)
        if (read.at[i].low < read.at[i - 1].high || read.at[i].low == read.at[i - 1].low)
            return false;
    if (read.count > 0) *bands = read;
    return read.count > 0;
}

void bands_write(const Bands *bands, Text *text) {
    for (const Band *band = bands->at; band < bands->at + bands->count; band++) {
        text_append(text, "%s%s", band > bands->at ? ", " : "", decimal(band->low).text);
        if (band->high > band->low) text_append(text, ":%s", decimal(band->high).text);
    }
}

const ReadyBands READY_BANDS[] = {
    {"The paper’s bands", "0.09:0.1 0.11:0.12 0.17:0.18 0.23:0.24 0.29:0.3 0.35:0.36"},
    {"Tenths", "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9"},
    {"Powers of ten, for many vertices", "0.00001 0.0001 0.001 0.01 0.1"},
    {NULL, NULL}};
