/* The built-in lessons, and the menu that offers them with the user's own. */
#pragma once

#include "window/documents/documents.h"
#include "window/ui/ui.h"

enum { MOST_LESSONS = 8 };

typedef struct {
    Lesson *lessons[MOST_LESSONS + 1]; /* in order, up to a null */
} BuiltIns;

BuiltIns built_ins_new(void);
void built_ins_clear(BuiltIns *built_ins);

/* The lesson to take after the one on show, or null. */
const Lesson *built_ins_next(const BuiltIns *built_ins, const Controller *controller);

void built_ins_menu(const BuiltIns *built_ins, Ui *ui, Documents *documents, Box box);
