/* Everything that a picture depends on, as one value. A scene holds references to its shapes, so
 * copy it with scene_copy or scene_assign, and end it with scene_clear. A plain copy only borrows
 * them. */
#pragma once

#include "bands.h"
#include "camera.h"
#include "presentation.h"
#include "section.h"
#include "view.h"

enum { MAX_ISOLINES = 30, MANY_VERTICES = 60, NAME_SIZE = 128 };

/* In place of a vertex: Σψ, and the least of all ψᵢ. */
enum { SHOW_SUM = -1, SHOW_LEAST = -2 };

static inline bool is_vertex(int shown) { return shown >= 0; }

/* Σψf / Σψ, which reproduces constants; and Σψf, which reproduces linear functions. */
typedef enum { INTERPOLANT_NORMALIZED, INTERPOLANT_PLAIN } Interpolant;

/* The numbers that describe a whole polygon (measure/gauge.h). */
typedef enum {
    GAUGE_LEAST,
    GAUGE_DIFFERENCE,
    GAUGE_STEEPEST,
    GAUGE_ERROR_MAX,
    GAUGE_ERROR_RMS,
    GAUGE_COUNT
} Gauge;

static inline bool gauge_is_of_error(Gauge gauge) {
    return gauge == GAUGE_ERROR_MAX || gauge == GAUGE_ERROR_RMS;
}

/* What the view Sweep plots. */
typedef struct {
    char over[64]; /* as sweep_read takes it */
    int steps;
    double scale;    /* at which the scene's polygon stands, on that sweep's axis */
    int gauge_count; /* 0 for those that suit the scene */
    Gauge gauges[GAUGE_COUNT];
    bool is_narrow; /* it measures only the ψ that is shown */
} Study;

typedef enum {
    COMPARE_OFF,
    COMPARE_SIDE,
    COMPARE_OVERLAY,
    COMPARE_DIFFERENCE,
    COMPARE_ALL /* side by side, then overlaid, as in the paper's figures */
} Comparison;

typedef enum { STYLE_BANDS, STYLE_ISOLINES, STYLE_MAP } Style;
/* How isolines and the steps of a map are spaced: evenly over all values, evenly over those in
 * view, by signed powers of ten, or at the borders of the scene's bands. */
typedef enum { LEVELS_EVEN, LEVELS_AUTO, LEVELS_LOG, LEVELS_LISTED } LevelScale;

typedef enum { MAP_PERCEPTUAL, MAP_DIVERGING, MAP_GREY } ColourMap;

/* What the sphere stands for. The scale bar gives a length only on the Earth. */
typedef enum { BODY_EARTH, BODY_OTHER } Body;

/* The settings that can be chosen to suit the polygon (automatic_defaults.h). */
enum { AUTOMATIC_STYLE = 1 << 0, AUTOMATIC_LEVELS = 1 << 1, AUTOMATIC_MAP = 1 << 2 };

struct Scene {
    char name[NAME_SIZE];
    /* The window's number for the file behind it. It is here so that undo brings it back too. */
    int document;
    Shape *shape;
    Shape *cage; /* the shape as it was frozen, or null; it has as many vertices */
    Body body;
    const View *view;
    Family family, other; /* `other` is the one that it is compared with */
    Comparison comparison;
    int vertex; /* whose ψ is shown, from 0; or SHOW_SUM or SHOW_LEAST */
    Style style;
    Bands bands;
    int isolines; /* about how many */
    LevelScale levels;
    Band range; /* of the scale; its ends are equal unless the user has fixed it */
    ColourMap map;
    /* Bits of AUTOMATIC_: the settings that were chosen to suit the polygon, and those that must
     * not be because an option gave them. No picture depends on these, so they are not compared or
     * saved. */
    unsigned automatic, pinned;
    Section section;
    Camera camera;
    bool graticule, labels, legend, arrows;
    bool has_probe; /* the point x is pinned, at `probe` */
    Vec3 probe;
    Grid grid;
    Theme theme;
    Colours colours;
    char title[TITLE_SIZE]; /* the author's own, or empty */
    Override titles, names, caption;
    bool letters; /* (a), (b), … on the panes */
    RealSize real_size;
    bool circle; /* through the first three vertices */
    /* A known function, or empty. While there is one, it stands in for the vertices' own values. */
    char function[LONGEST_EXPRESSION + 1];
    Interpolant interpolant;
    Study study;
};

/* The default settings, with no shape yet. */
Scene scene_default(void);

/* These share the shapes. scene_assign also releases those that `to` had. */
Scene scene_copy(const Scene *scene);
void scene_assign(Scene *to, const Scene *from);
void scene_clear(Scene *scene);

bool scene_equal(const Scene *a, const Scene *b);
bool scene_equal_but_for_camera(const Scene *a, const Scene *b);

/* Whether it differs from `saved` in what a click or two would not bring back: the polygon, its
 * values, the cage, typed bands, a range or a formula. */
bool scene_has_unsaved_work(const Scene *scene, const Scene *saved);

/* The variant of the view that shows this scene. */
static inline const View *scene_variant(const Scene *scene) {
    return scene->view->variant ? scene->view->variant(scene) : scene->view;
}

/* Whether that variant has any of these traits (view.h). */
static inline bool scene_has(const Scene *scene, unsigned traits) {
    return scene_variant(scene)->traits & traits;
}

/* Whether the grid's list of families is in force; its list of vertices; and either. */
bool scene_lists_families(const Scene *scene);
bool scene_lists_vertices(const Scene *scene);
bool scene_is_grid(const Scene *scene);

/* The families that are shown: those of the grid, or else one, or two that are compared. */
int scene_family_count(const Scene *scene);
Family scene_family(const Scene *scene, int index);

int scene_vertices(const Scene *scene, int vertices[MOST_PANES]);

/* What one pane of a grid shows. */
typedef struct {
    Family family;
    int vertex;
} Cell;

/* Each vertex with each family, the families running fastest. Returns how many. */
int scene_cells(const Scene *scene, Cell cells[MOST_PANES]);

static inline bool scene_shows_probe(const Scene *scene) {
    return scene->has_probe && scene_has(scene, TAKES_PROBE);
}

static inline bool scene_shows_titles(const Scene *scene) {
    return overridden(scene->titles, scene->labels);
}
static inline bool scene_shows_names(const Scene *scene) {
    return overridden(scene->names, scene->labels);
}

/* The vertex whose numbers a construction spells out. */
static inline size_t shown_vertex(const Scene *scene) {
    return is_vertex(scene->vertex) ? (size_t)scene->vertex : 0;
}

/* The comparison in force: not every view has them all, and a grid has none. */
Comparison scene_comparison(const Scene *scene);

/* Whether the picture is drawn in the scene's style; with its bands; and as a colour map. */
bool scene_has_style(const Scene *scene);
bool scene_shows_bands(const Scene *scene);
bool scene_shows_map(const Scene *scene);

/* Whether the picture has isolines or a map, to which `levels` and `range` apply. */
bool scene_has_scale(const Scene *scene);

/* Whether that scale's levels are the borders of the bands. A map has one step more than it has
 * borders, so a list that is too long for it gives way to even levels. */
bool scene_lists_levels(const Scene *scene);

static inline bool scene_takes_range(const Scene *scene) {
    return (scene_has_scale(scene) && !scene_lists_levels(scene)) ||
           view_has_setting(scene->view, "range");
}

static inline bool scene_has_range(const Scene *scene) {
    return scene->range.low < scene->range.high;
}

/* Whether some vertex has left its place in the cage. */
bool scene_is_deformed(const Scene *scene);

static inline bool scene_has_values(const Scene *scene) {
    return *scene->function || scene->shape->has_values;
}

/* The values to interpolate, one for each vertex, to free. They are NaN where there are none. */
double *scene_values(const Scene *scene);
double scene_value(const Scene *scene, size_t vertex);

/* The scene's interpolant of those values, from the coordinates of a point. */
double scene_interpolate(const Scene *scene, const double *values, const double *psi);

/* "ψ₁", "Σψ" or "min ψᵢ". */
Word quantity_name(int vertex);

/* Where x is, in degrees that are fit to show. */
Vertex probe_place(const Scene *scene);
