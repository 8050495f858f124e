/* How values become colours. The shader, the vector drawing and the legend all read this. */
#pragma once

#include "core/field/shading.h"
#include "theme.h"

typedef enum {
    RAMP_BANDS,   /* bands and lines on a plain ground */
    RAMP_OVERLAY, /* the same for two quantities, in the families' colours */
    RAMP_STEPS,   /* equal steps that fill the polygon; the first and last are open-ended */
    RAMP_BLEND    /* three quantities as red, green and blue */
} RampKind;

typedef struct {
    RampKind kind;
    Bands bands;
    Colour colours[MAX_BANDS];
    double spacing; /* of even lines, or of a colour bar's ticks; else 0 */
    bool labelled;  /* the lines carry their values */
    bool marks_negative;
    Scaling scaling;
} Ramp;

Ramp ramp_of_bands(const Bands *bands, ColourMap map);
Ramp ramp_of_isolines(double low, double high, int count);
Ramp ramp_of_steps(double low, double high, ColourMap map);

/* Diverging unless it is to be grey, with 0 in the middle of a step. */
Ramp ramp_around_zero(double largest, ColourMap map);

/* For the blend of one colour for each vertex. */
Colour vertex_colour(size_t vertex, size_t count);

/* The least of 1, 2 and 5 times a power of ten that is at least `step`. */
double round_step(double step);
