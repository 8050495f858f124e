/* The built-in lessons, and the menu that offers them with the user's own. */
#pragma once

#include "window/documents/documents.h"
#include "window/ui/ui.h"

enum { MOST_LESSONS = 8 };

typedef struct {
    Lesson *lessons[MOST_LESSONS + 1]; /* in order, up to a null */
} Shelf;

Shelf shelf_new(void);
void shelf_clear(Shelf *shelf);

/* The lesson to take after the one on show, or null. */
const Lesson *shelf_next(const Shelf *shelf, const Controller *controller);

void shelf_menu(const Shelf *shelf, Ui *ui, Documents *documents, Box box);
