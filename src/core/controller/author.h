/* Making a lesson. The user sets up the scene on show as usual. That changes no step until it is
 * stored in one, as a new step, in place of its scene, or as its end. */
#pragma once

#include "controller.h"

/* Takes over a lesson as the user's own, in place of the last. It ends any taking or making of a
 * lesson. */
void author_adopt(Controller *controller, Lesson *lesson);

/* Starts making it, at that step. Its scenes get that document's number. */
void author_open(Controller *controller, int step, int document);

/* Gives the user's scene back. The lesson and its history stay. */
void author_close(Controller *controller);

/* Shows the step as it starts. */
void author_select(Controller *controller, int step);

/* The same when the user asks for it, with a warning if that puts away work that is in no step. */
void author_go_to(Controller *controller, int step);

/* These work on the selected step, with the scene on show, and say why not if they cannot. */
void author_add(Controller *controller);
void author_replace(Controller *controller);
void author_set_end(Controller *controller);
void author_play(Controller *controller);
void author_remove(Controller *controller);
void author_reorder(Controller *controller, int by);
void author_write(Controller *controller, StepWords which, const char *text);
void author_set_tolerance(Controller *controller, const char *text);

void author_name(Controller *controller, const char *title);

/* Starts making one of the author's `earlier` lessons. */
void author_take_back(Controller *controller, int index);

/* The direction is -1 to undo, and 1 to redo. */
void author_undo(Controller *controller, int direction);

/* Whether the scene on show equals this one, apart from its document. */
bool author_shows(const Controller *controller, const Scene *scene);

/* Whether the selected step holds all the work that is in the scene on show, which then needs no
 * autosave of its own. */
bool author_holds_scene(const Controller *controller);
