/* The window: it joins a controller to a display, and makes the frames. Its parts do not see this
 * header. */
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
    SDL_Cursor *cursors[2];
    Text dropped; /* so far */
    bool exposed;
    long frames, syncs; /* drawn; and presses of Pause, which tests wait for */
} Viewer;

Viewer *viewer_new(const Scene *scene, const ViewerOptions *options, GError **error);
void viewer_free(Viewer *viewer);

/* Tells the controller the time, and what else it cannot know. */
void viewer_catch_up(Viewer *viewer);

/* Takes one input, or none, through the interface, and meets the request that it leads to. */
void viewer_pass(Viewer *viewer, Input input);

/* Does what is due, and draws a frame if anything has changed. */
void viewer_step(Viewer *viewer);
bool viewer_is_resting(const Viewer *viewer);
static inline bool viewer_quits(const Viewer *viewer) { return viewer->gui.dialogs.quits; }

/* Milliseconds until there is something to do without input, or -1 for never. */
int viewer_timeout(const Viewer *viewer);

void viewer_handle(Viewer *viewer, const SDL_Event *event);

/* As if the user had left the text field. */
void viewer_confirm_typing(Viewer *viewer);
