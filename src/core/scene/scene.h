/* Everything that a picture depends on, as one value. Copy it with scene_assign. */
#ifndef SCENE_SCENE_H
#define SCENE_SCENE_H

#include "camera.h"
#include "shape.h"

enum { MAX_BANDS = 32, MAX_ISOLINES = 30, NAME_SIZE = 128, SHOW_SUM = -1, FIGURE_COUNT = 4 };

typedef struct {
    sphbary_method method;
    sphbary_weights weights;
} Family;

typedef enum {
    VIEW_CONTOURS,
    VIEW_CONSTRUCTION,
    VIEW_INTERPOLATION,
    VIEW_DEFORMATION,
    VIEW_POLYHEDRON /* the paper's figure 1 */
} View;

typedef enum {
    COMPARE_OFF,
    COMPARE_SIDE,
    COMPARE_OVERLAY,
    COMPARE_DIFFERENCE,
    COMPARE_ALL /* side by side, then overlaid, as in the paper's figures */
} Comparison;

typedef enum { STYLE_BANDS, STYLE_ISOLINES, STYLE_MAP } Style;
typedef enum { MAP_PERCEPTUAL, MAP_DIVERGING, MAP_GREY } ColourMap;

/* A level is a band whose ends are equal. */
typedef struct {
    double low, high;
} Band;

typedef struct {
    int count;
    Band at[MAX_BANDS]; /* ascending, and apart */
} Bands;

typedef struct {
    char name[NAME_SIZE];
    int document; /* the window's number for the file behind it, so that undo brings that back too
                   */
    Shape *shape;
    Shape *cage; /* the shape as it was frozen, or null; it has as many vertices */
    View view;
    Family family, other;
    Comparison comparison;
    int vertex; /* whose ψ is shown, from 0; or SHOW_SUM */
    Style style;
    Bands bands;
    int isolines; /* about how many */
    ColourMap map;
    Camera camera;
    bool graticule, labels, legend, arrows;
    bool has_probe;
    Vec3 probe;
} Scene;

extern const Bands PAPER_BANDS;

/* The default settings, with no shape yet. */
Scene scene_default(void);
void scene_assign(Scene *to, const Scene *from);
void scene_clear(Scene *scene);

bool bands_equal(const Bands *a, const Bands *b);
bool scene_equal(const Scene *a, const Scene *b);
bool scene_equal_but_for_camera(const Scene *a, const Scene *b);

static inline bool family_equal(Family a, Family b) {
    return a.method == b.method && a.weights == b.weights;
}

/* What the paper compares a family with. */
static inline Family family_counterpart(Family family) {
    return (Family){family.method == SPHBARY_NC ? SPHBARY_CC : SPHBARY_NC, family.weights};
}

/* Such as "NC-MV", and "nc-mv" for files. */
const char *family_name(Family family);
const char *family_key(Family family);

/* The comparison in force: not every view has them all. */
Comparison scene_comparison(const Scene *scene);

/* Whether the picture is drawn in the scene's style; with its bands; and as a colour map. */
bool scene_has_style(const Scene *scene);
bool scene_shows_bands(const Scene *scene);
bool scene_shows_map(const Scene *scene);

/* Whether some vertex has left its place in the cage. */
bool scene_is_deformed(const Scene *scene);

/* Whether one looks into the sphere, at things in space. */
bool scene_is_spatial(const Scene *scene);

#endif
