/* The window as a whole. It joins a controller to a display and an interface, takes the events, and
 * makes the frames. run.c has its loop. */
#pragma once

#include "gl/display.h"
#include "gl/renderer.h"
#include "interface.h"

typedef struct {
    Controller *controller;
    Documents documents;
    Display display;
    Renderer renderer;
    Interface gui;
    SDL_Cursor *cursors[2]; /* the arrow, and the hand */
    Text dropped;           /* the text of a drop, so far */
    bool exposed;           /* the system has asked for the window to be drawn again */
    /* For tests to wait on: frames drawn, and presses of Pause, which they send after each input.
     */
    long frames, syncs;
} Viewer;

Viewer *viewer_new(const Scene *scene, const ViewerOptions *options, GError **error);
void viewer_free(Viewer *viewer);

/* Tells the controller the time, and what else it cannot know. */
void viewer_catch_up(Viewer *viewer);

/* Takes one input, or none, through the interface, and carries out any request that it leads to. */
void viewer_pass(Viewer *viewer, Input input);

/* Does what is due, and draws a frame if anything has changed. */
void viewer_step(Viewer *viewer);

/* Whether nothing moves, is being refined, or waits for a thread. */
bool viewer_is_resting(const Viewer *viewer);
static inline bool viewer_quits(const Viewer *viewer) { return viewer->gui.dialogs.quits; }

/* Milliseconds until there is something to do without input, or -1 for never. */
int viewer_timeout(const Viewer *viewer);

/* events.c: handles one event. */
void viewer_handle(Viewer *viewer, const SDL_Event *event);

/* Confirms the text being typed, as if the user had left the field. */
void viewer_confirm_typing(Viewer *viewer);
