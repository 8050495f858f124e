/* The dialog that asks how to read a file: which feature, which part, or which columns. */
#pragma once

#include "core/base/words.h"
#include "window/documents/import.h"
#include "window/ui/widgets.h"

typedef enum { TAB_FEATURES, TAB_PARTS, TAB_COLUMNS, TAB_COUNT } QuestionTab;

typedef struct {
    Import import;
    QuestionTab tab;
    char *problem; /* why the last answer would not do; or null */
    char *search, *columns;
    GPtrArray *folded; /* each feature's names, for the search */
    Scroll scroll;
    int stepped;  /* how far the arrows have moved the mark among the features */
    Word feature; /* of the answer */
} Question;

typedef enum { QUESTION_OPEN, QUESTION_CLOSED, QUESTION_ANSWERED } QuestionState;

/* Takes over the import. */
void question_start(Question *question, Import import);
void question_clear(Question *question);

/* After the import has failed to load. False if no answer could mend that. */
bool question_pose(Question *question, const char *message);

/* An answer lasts until the next call. */
QuestionState question_dialog(Ui *ui, Question *question, LoadOptions *answer);
