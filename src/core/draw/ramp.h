/* How values become colours. The shader, the vector drawing and the legend all read this. */
#pragma once

#include "core/field/shading.h"
#include "theme.h"

typedef enum {
    RAMP_BANDS,   /* bands and lines on a plain ground */
    RAMP_OVERLAY, /* the same for two quantities, in the families' colours */
    RAMP_STEPS,   /* steps that fill the polygon; the first and last are open-ended */
    RAMP_BLEND    /* three quantities as red, green and blue */
} RampKind;

typedef enum { FOR_NOTHING, FOR_LINES, FOR_MAP, FOR_DIFFERENCE } ScaleUse;

/* What scale.h makes a ramp from. */
typedef struct {
    ScaleUse use;
    Band extent; /* of the values */
    Band usual;  /* the range, unless it is fixed or follows the view */
} Scale;

typedef struct {
    RampKind kind;
    Bands bands;
    Colour colours[MAX_BANDS];
    double spacing; /* of even lines, or of a colour bar's ticks; else 0 */
    bool labelled;  /* the lines carry their values */
    bool marks_negative;
    Scaling scaling;
    const char *ladder;          /* if it is logarithmic, its levels in words; else null */
    bool uneven;                 /* the steps differ in size */
    bool runs_below, runs_above; /* some values lie beyond its ends */
    Scale scale;
} Ramp;

Ramp ramp_of_bands(const Bands *bands, ColourMap map);
Ramp ramp_of_isolines(double low, double high, int count);
Ramp ramp_of_steps(double low, double high, ColourMap map);

/* These keep to a range that the user has fixed. `extent` is that of the values. */
Ramp ramp_of_isolines_within(Band range, Band extent, int count);
Ramp ramp_of_steps_within(Band range, ColourMap map);

/* Colours the steps by their values, so that a diverging map is pale at 0. */
void ramp_centre_on_zero(Ramp *ramp);

/* Diverging unless it is to be grey, with 0 in the middle of a step. */
Ramp ramp_around_zero(double largest, ColourMap map);

/* What lies under any marks or labels at this value. */
Colour ramp_ground(const Ramp *ramp, double value);

/* The faintest grade is 0. */
NegativeGrade ramp_negative_grade(const Ramp *ramp, int grade);

/* Of a line, or of the lower border of a step. */
Word ramp_level_name(const Ramp *ramp, int index);

/* `share` runs from 0 to 1. */
Colour map_colour(ColourMap map, double share);

/* For the blend of one colour for each vertex. */
Colour vertex_colour(size_t vertex, size_t count);

/* The least of 1, 2 and 5 times a power of ten that is at least `step`. */
double round_step(double step);
