/* The legend beneath the panes. A view lists its entries, each a mark with some words. They are
 * then broken into centred rows. */
#pragma once

#include "pen.h"
#include "picture.h"

typedef enum {
    MARK_TEXT,
    MARK_BAND,
    MARK_LINE,
    MARK_DASHES,
    MARK_CURVE,
    MARK_HATCH,
    MARK_DOTS,
    MARK_BAR
} MarkKind;

enum { MOST_LEGEND_ENTRIES = 2 * MAX_BANDS + 14 };

typedef struct {
    MarkKind kind;
    Colour colour;
    Word words;
    Stroke stroke; /* of a curve */
} LegendEntry;

struct Legend {
    const Ramp *ramp;
    double least;      /* of the values */
    double bar_room;   /* the most width that a colour bar may take, with its labels */
    double entry_room; /* and that any other entry may, before its words wrap */
    int count;
    int levels; /* so many of the first entries name levels, or 0 */
    LegendEntry entries[MOST_LEGEND_ENTRIES];
};

/* For a view's `fill_legend`. The last adds all the entries that a pane's field needs. */
void legend_add(Legend *legend, MarkKind kind, Colour colour, Word words);
void legend_add_curve(Legend *legend, int curve, Word words);
void legend_of_field(Legend *legend, const Picture *picture, const Pane *pane);

/* For a layout at a real size. */
double legend_height(Canvas *canvas, const Picture *picture, double width);

void legend_draw(Canvas *canvas, const Picture *picture);
