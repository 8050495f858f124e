/* The parts of a scene that are about its look as a figure: a grid of panes, the theme, the
 * colours, and the size on paper. */
#pragma once

#include "family.h"

enum { MOST_FAMILIES = 12, MOST_PANES = 36, MOST_COLOURS = 32, TITLE_SIZE = 256 };

/* A pane for each family and each vertex. An empty list stands for the scene's one family or
 * vertex. */
typedef struct {
    int family_count, vertex_count;
    Family families[MOST_FAMILIES];
    int vertices[MOST_PANES];
    bool all_vertices;
} Grid;

typedef enum { THEME_LIGHT, THEME_PRINT, THEME_DARK } Theme;

/* For the bands, or as the stops of a map. With none, the usual ones serve. */
typedef struct {
    int count;
    unsigned codes[MOST_COLOURS]; /* 0xRRGGBB */
} Colours;

/* A switch that follows another setting unless it is set, as "names" follows "labels". */
typedef enum { AS_USUAL, SWITCHED_ON, SWITCHED_OFF } Override;

static inline bool overridden(Override override, bool usual) {
    return override == AS_USUAL ? usual : override == SWITCHED_ON;
}

/* A length in the unit that it was given in, so that it is saved as it was typed. An amount of 0 is
 * none. */
typedef struct {
    double amount;
    int unit;
} Length;

/* In points of 1/72 inch. */
double length_points(Length length);

/* Such as "8.5cm", with mm, cm, in or pt, and within these limits in points. */
bool length_read(const char *text, double least, double most, Length *length);
Word length_name(Length length);

#define USUAL_FONT_SIZE 9.0
#define LEAST_FONT_SIZE 7.0
#define MOST_FONT_SIZE 36.0
#define USUAL_DPI 300

/* A figure's size on paper. Without a width, an export has its natural size, and its lettering
 * scales with it. */
typedef struct {
    Length width, font_size;
    int dpi; /* 0 if none was given */
} RealSize;

bool grid_equal(const Grid *a, const Grid *b);
bool colours_equal(const Colours *a, const Colours *b);
bool real_size_equal(const RealSize *a, const RealSize *b);
