/* A ramp says how a quantity's values become colours: a list of bands of values, each with its
 * colour. An isoline is a band of no width, and a colour map is bands that abut, called steps. The
 * shader, the vector drawing and the legend all read it. */
#pragma once

#include "core/field/pixel_sampler.h"
#include "core/scene/presentation.h"
#include "theme.h"

typedef enum {
    RAMP_BANDS,   /* bands and lines on a plain ground */
    RAMP_OVERLAY, /* lines for two quantities, solid and dashed */
    RAMP_STEPS,   /* steps that fill the polygon; the first and last are open-ended */
    RAMP_BLEND    /* three quantities as red, green and blue */
} RampKind;

typedef enum { FOR_NOTHING, FOR_LINES, FOR_MAP, FOR_DIFFERENCE, FOR_ERROR } ScaleUse;

static inline bool is_around_zero(ScaleUse use) {
    return use == FOR_DIFFERENCE || use == FOR_ERROR;
}

/* What scale.h makes a ramp from. */
typedef struct {
    ScaleUse use;
    Band extent; /* of the values */
    Band usual;  /* the range, unless it is fixed or follows the view */
} Scale;

enum { MOST_PRINT_LINES = 2 * MAX_BANDS };

typedef struct {
    RampKind kind;
    Bands bands;
    Colour colours[MAX_BANDS];
    double shares[MAX_BANDS]; /* of steps: where each lies on its map, from 0 to 1 */
    double spacing;           /* of even lines, or of a colour bar's ticks; else 0 */
    bool labelled;            /* the lines carry their values */
    bool marks_negative;
    Scaling scaling;
    const char *log_levels;      /* null unless it is logarithmic: its levels in words */
    bool listed;                 /* the borders of its steps are the user's */
    bool uneven;                 /* the steps differ in size */
    bool runs_below, runs_above; /* some values lie beyond its ends */
    Scale scale;
    Theme theme;
    /* In print, black lines lie over maps and wide bands, and carry the labels. */
    int print_line_count;
    double print_lines[MOST_PRINT_LINES];
    double print_line_spacing; /* 0 unless they are even */
} Ramp;

static inline bool ramp_is_of_isolines(const Ramp *ramp) {
    return ramp->kind != RAMP_STEPS && (ramp->spacing > 0 || ramp->log_levels);
}

/* Each of these must then go through ramp_apply_style. */
Ramp ramp_of_bands(const Bands *bands);
Ramp ramp_of_isolines(double low, double high, int count);
Ramp ramp_of_steps(double low, double high, ColourMap map);

/* These keep to a range that the user has fixed. `extent` is that of the values. */
Ramp ramp_of_isolines_within(Band range, Band extent, int count);
Ramp ramp_of_steps_within(Band range, ColourMap map);

/* Steps between the user's borders, which are fewer than MAX_BANDS, and one step beyond each end.
 * `range` is that of the values. */
Ramp ramp_of_listed_steps(const Borders *borders, Band range, ColourMap map);

/* Colours the steps by their order, whatever their sizes. A diverging map is then pale at 0, and
 * equally deep at equally many steps to either side. */
void ramp_colour_in_order(Ramp *ramp, ColourMap map);

/* Colours the steps by their values, so that a diverging map is pale at 0. */
void ramp_centre_on_zero(Ramp *ramp);

/* Diverging unless it is to be grey, with 0 in the middle of a step. */
Ramp ramp_around_zero(double largest, ColourMap map);

/* What lies under any marks or labels at this value. */
Colour ramp_ground(const Ramp *ramp, double value);

/* The mark for negative values on this ramp. Grade 0 is the faintest. */
NegativeGrade ramp_negative_grade(const Ramp *ramp, int grade);

/* Of a line, or of the lower border of a step. */
Word ramp_level_name(const Ramp *ramp, int index);
Word ramp_print_line_name(const Ramp *ramp, int index);

/* These take the colour at `share`, from 0 to 1, along a map or a list of colours. */
void ramp_colour_step(Ramp *ramp, int step, ColourMap map, double share);
Colour colour_along(const unsigned *codes, int count, double share);

/* For the blend of one colour for each vertex. */
Colour vertex_colour(size_t vertex, size_t count);

/* The least of 1, 2 and 5 times a power of ten that is at least `step`. */
double round_step(double step);
