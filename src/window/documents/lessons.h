/* The file behind the user's own lesson. There is one such lesson at a time: an unsaved one that
 * makes way for another stays in its autosave, and is offered back at once. */
#pragma once

#include "documents.h"

bool lesson_is_unsaved(const Documents *documents);

/* Keeps an unsaved lesson, if that is due. False if it could not. */
bool lesson_autosave(Documents *documents, bool at_once);

/* Takes over the lesson and its origin. False, with a message, if the last one would be lost. */
bool adopt_lesson(Documents *documents, Lesson *lesson, Origin origin);

/* Starts making the user's own lesson, at that step. */
void edit_lesson(Documents *documents, int step);

bool save_lesson_as(Documents *documents, const char *path, GError **error);
