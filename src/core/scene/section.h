/* The arc along which the view of a section plots. */
#pragma once

#include "shape.h"

typedef enum { SECTION_ACROSS, SECTION_ARC, SECTION_EDGE } SectionKind;

/* The arc is between two `ends`, or along an `edge`, or else runs from the vertex shown across the
 * polygon. */
typedef struct {
    SectionKind kind;
    size_t edge;
    Vertex ends[2];
} Section;

/* These are false if the ends coincide or are opposite, and then leave the section as it is. */
bool section_set_arc(Section *section, Vertex from, Vertex to);

/* "LON,LAT:LON,LAT", "edge=K" with K up to `edges`, or "across". */
bool section_read(const char *text, size_t edges, Section *section);

/* Adds it to a text. */
void section_write(const Section *section, Text *text);

bool section_equal(const Section *a, const Section *b);

/* The arc's two ends on this shape. `vertex` is the one shown. */
void section_ends(const Section *section, const Shape *shape, size_t vertex, Vec3 ends[2]);
