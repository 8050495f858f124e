/* The other ways to read a file, for the window to offer. */
#pragma once

#include "report.h"

typedef struct {
    GPtrArray *features; /* their labels, or the names of a workbook's sheets */
    GPtrArray *keywords; /* for each, its other names, between line ends */
    GPtrArray *parts;    /* of the feature that was chosen, described */
    guint feature;       /* the one that was chosen, from 1; else 0 */
    bool are_sheets;
} Choices;

Choices choices_new(void);
void choices_clear(Choices *choices);

/* From GArrays of Feature and of Part. */
void choices_list_features(Choices *choices, const GArray *features);

/* Those after the first `in_file` were joined from them. */
void choices_list_parts(Choices *choices, const GArray *parts, guint in_file);
void choices_list_sheets(Choices *choices, const GPtrArray *names, guint chosen);
