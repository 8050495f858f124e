/* Offering back the unsaved work that an earlier window left. */
#pragma once

#include "documents.h"

typedef struct {
    char *path, *text; /* the autosave, and the offer; null if there is none */
} Recovery;

void recovery_offer(Recovery *recovery);
void recovery_answer(Recovery *recovery, Documents *documents, bool restore);
void recovery_clear(Recovery *recovery);
