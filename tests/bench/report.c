#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

static bool as_tsv;

void report_as_tsv(bool tsv) { as_tsv = tsv; }

void report_heading(const char *title) {
    if (!as_tsv) printf("\n%s\n", title);
}

static int compare(const void *left, const void *right) {
    double gap = *(const double *)left - *(const double *)right;
    return (gap > 0) - (gap < 0);
}

static void print_row(const char *name, double value, const char *spread, const char *remark) {
    if (as_tsv) printf("%s\t%.6g\n", name, value);
    else printf("  %-32s %9.4g %-7s %s\n", name, value, spread, remark);
    (void)fflush(stdout);
}

double runs_median(Runs *runs) {
    qsort(runs->values, runs->count, sizeof(double), compare);
    return runs->values[runs->count / 2];
}

double report(const char *name, Runs *runs, double baseline, const char *remark) {
    double median = runs_median(runs);
    double spread =
        (runs->values[runs->count * 3 / 4] - runs->values[runs->count / 4]) / 2 / median;
    print_row(name, median, word("±%.0f%%", spread * 100).text,
              baseline > 0 ? word("%5.2f× %s", median / baseline, remark).text : remark);
    return median;
}

void report_value(const char *name, double value, const char *remark) {
    print_row(name, value, "", remark);
}
