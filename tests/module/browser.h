/* A stand-in for the page's script and its browser. It draws nothing. It reads every byte that the
 * module hands it, so that ASan checks them, and fails the test where a browser would throw. */
#pragma once

#include "entries.h"
#include "support/scenes.h"

#include "support/json.h"

/* A copy of a text, for the module to take over. */
char *handed_over(const char *text);

/* Gives the module the presets and the lessons, and starts it. */
void browser_start(void);

/* The clock is the test's own, so every run is the same. */
void browser_wait(double seconds);

/* Makes a frame, and returns the module's report of it, which must be JSON. */
json_t *browser_frame(void);

/* How many times the module has drawn with shaders. */
long browser_draws(void);
