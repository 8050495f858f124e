/* The SDL window, its OpenGL context, and the scale at which to draw.
 *
 * There are three units. The interface is laid out in points, and OpenGL draws pixels. SDL gives
 * sizes and pointer positions in units of its own, which are pixels on X11 but may be larger on
 * Wayland or macOS. */
#pragma once

#include "io/report.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>
#include <epoxy/gl.h>

typedef struct {
    SDL_Window *window;
    SDL_GLContext context;
    double enlargement;  /* from --scale, on top of the desktop's scale */
    bool follows_size;   /* without --scale, a larger window gets a larger scale */
    double stated_scale; /* what an X11 desktop asks for, or 0 */
    int width, height;   /* in pixels */
    double density;      /* pixels for each unit of SDL's pointer positions */
    double scale;        /* pixels for each point of the interface */
    bool awaits_frame;   /* its size was not given, and it is yet to be fitted with its frame */
} Display;

/* A size of 0 suits the screen. `scale`, unless 0, multiplies the desktop's. */
bool display_open(Display *display, int width, int height, double scale, GError **error);
void display_close(Display *display);

/* Follows a change of size or of screen. */
void display_measure(Display *display);
