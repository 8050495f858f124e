/* The "Read as…" dialog, which asks how to read a file: which feature or sheet, which part, or
 * which columns. It opens on request, and when loading fails in a way that an answer could mend. */
#pragma once

#include "core/base/words.h"
#include "window/documents/import.h"
#include "window/ui/widgets.h"

typedef enum { TAB_FEATURES, TAB_PARTS, TAB_COLUMNS, TAB_COUNT } ReadAsTab;

typedef struct {
    Import import;
    ReadAsTab tab;
    char *problem; /* why the last answer would not do; or null */
    char *search, *columns;
    GPtrArray *folded; /* each feature's names, for the search */
    Scroll scroll;
    int stepped;  /* how far the arrows have moved the mark among the features */
    Word feature; /* such as "#3"; the answer points to it */
} ReadAs;

typedef enum { READ_AS_OPEN, READ_AS_CLOSED, READ_AS_ANSWERED } ReadAsState;

/* Takes over the import. */
void read_as_start(ReadAs *read_as, Import import);
void read_as_clear(ReadAs *read_as);

/* After the import has failed with this message: turns to the tab that could mend it. False if
 * none could. */
bool read_as_note_failure(ReadAs *read_as, const char *message);

/* Sets `answer` if it returns READ_AS_ANSWERED. Its texts last until the next call. */
ReadAsState read_as_dialog(Ui *ui, ReadAs *read_as, LoadOptions *answer);
