/* The window and its OpenGL context. */
#pragma once

#include "io/report.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>
#include <epoxy/gl.h>

typedef struct {
    SDL_Window *window;
    SDL_GLContext context;
    double enlargement;  /* the user's, on top of the desktop's scale */
    bool follows_size;   /* the user gave none, so the window's size decides */
    double stated_scale; /* by an X11 desktop, or 0 */
    int width, height;   /* in pixels */
    double density;      /* pixels for each unit of SDL's pointer positions */
    double scale;        /* pixels for each point of the interface */
} Display;

/* A size of 0 suits the screen. `scale`, unless 0, multiplies the desktop's. */
bool display_open(Display *display, int width, int height, double scale, GError **error);
void display_close(Display *display);

/* Follows a change of size or of screen. */
void display_measure(Display *display);
