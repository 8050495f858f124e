/* A view is a way to show a scene, such as its contours or its construction. The entries and their
 * table are in views/. All other code asks an entry what it can do, and never which one it is.
 *
 * `compose` works out what the picture shows, whenever the scene changes. The `draw` members then
 * add to each pane what is the view's own. A view may have variants, which are entries that stand
 * in for it in some states, such as one for each method. */
#pragma once

#include "camera.h"
#include "family.h"

typedef struct Scene Scene;
typedef struct Picture Picture;
typedef struct Pane Pane;
typedef struct Sheet Sheet;
typedef struct Legend Legend;
typedef struct Canvas Canvas;
typedef struct Series Series;

/* TAKES_X says that the view makes use of the setting X. */
typedef enum {
    TAKES_FAMILY = 1 << 0,
    TAKES_COMPARISON = 1 << 1, /* side by side, unless it also takes a layout */
    TAKES_LAYOUT = 1 << 2,
    TAKES_VERTEX = 1 << 3,
    TAKES_SUM = 1 << 4, /* in place of a vertex */
    TAKES_STYLE = 1 << 5,
    TAKES_MAP = 1 << 6, /* it is a colour map, whatever the style */
    TAKES_ARROWS = 1 << 7,
    TAKES_PROBE = 1 << 8,
    NEEDS_PROBE = 1 << 9,
    IS_SPATIAL = 1 << 10,      /* it shows things inside a transparent sphere */
    SHOWS_PHI = 1 << 11,       /* the origin's coordinates in the polyhedron */
    TAKES_VERTICES = 1 << 12,  /* a pane for each of a list */
    SINCE_VERSION_2 = 1 << 13, /* of the scene format */
    SINCE_VERSION_3 = 1 << 14,
    TAKES_VALUES = 1 << 15,     /* the known function, and the interpolant */
    TAKES_DIFFERENCE = 1 << 16, /* that layout alone, beside the one side by side */
    TAKES_STUDY = 1 << 17,
    IS_AROUND_ZERO = 1 << 18, /* its map is diverging */
    HAS_NO_SPHERE = 1 << 19   /* its inset takes its pane's place */
} Trait;

typedef struct {
    const char *command, *label;
} ViewButton;

typedef struct {
    const char *label, *text;
} ReadyValue;

/* A row that a view adds to the panel. It names a setting or commands. */
typedef struct {
    const char *label;
    const char *setting;
    ViewButton buttons[2];
    const ReadyValue *ready; /* a menu beside the setting's field, up to one with no label */
} ViewRow;

/* A column that a view adds to the table of vertices. */
typedef struct {
    const char *heading;
    double (*get)(const Scene *scene, size_t vertex); /* NaN leaves the cell empty */
    void (*set)(Scene *scene, size_t vertex, double value);
    ViewButton button; /* above the table */
} VertexColumn;

enum { MOST_VIEW_HANDLES = 2 };

/* What the pointer does in a view that has something of its own to drag. */
typedef struct {
    /* The points that can be dragged. Returns how many. */
    int (*handles)(const Scene *scene, Vec3 places[MOST_VIEW_HANDLES]);
    /* `before` is the scene as the drag found it. */
    void (*drag_handle)(Scene *scene, const Scene *before, size_t handle, Vertex to);
    /* A drag from inside the polygon, or from its outline. */
    void (*stroke)(Scene *scene, Vertex from, Vertex to);
    void (*click_edge)(Scene *scene, size_t edge);
    const char *handle_hint, *stroke_hint, *edge_hint; /* for the status line */
} Gestures;

/* A value for the status line. */
typedef struct {
    Word name, value;
} Readout;

typedef struct View View;

/* Any pointer may be null, but a variant has `compose`. */
struct View {
    const char *key;         /* in options and files */
    const char *label, *tip; /* null if the panel does not offer it */
    unsigned traits;
    /* What it shows, in words that follow "Shown: ". An @ stands for the coordinate. A variant that
     * has none goes by its view's. */
    const char *meaning;
    /* The same to start a caption. A # stands for how it is drawn, such as "Contour lines". */
    const char *subject;
    /* The entry that shows this scene: the view itself, or a variant of it that needs no key. */
    const View *(*variant)(const Scene *scene);
    /* Adds to a scene what the view needs in it. */
    void (*complete)(Scene *scene);
    const ViewRow *rows; /* up to one with no label */
    const VertexColumn *vertex_column;
    const Gestures *gestures;
    /* The value at x of what it shows, if that is not a ψ. `psi` has all coordinates of x. */
    Readout (*read_out)(const Scene *scene, Family family, int vertex, Vec3 x, const double *psi);
    /* The polygon in which it takes coordinates, if that is not the one that the user drags. */
    const Shape *(*domain)(const Scene *scene);
    /* Adjusts the camera after scene_fit, in a view that IS_SPATIAL. */
    void (*frame)(const Scene *scene, Camera *camera);
    /* Adds the panes and the notes. */
    void (*compose)(Picture *picture);
    /* Under the outline, and over it. If the view needs a probe, `draw` gets one that is inside. */
    void (*draw_ground)(Sheet *sheet);
    void (*draw)(Sheet *sheet);
    void (*draw_top)(Sheet *sheet); /* over the vertices too */
    /* The label for a vertex in place of its name, such as "f₁ = 2"; or an empty one. The point
     * after the last vertex is x. */
    Word (*label_of)(const Picture *picture, size_t point);
    void (*fill_legend)(Legend *legend, const Picture *picture, const Pane *pane);
    void (*draw_inset)(Canvas *canvas, const Picture *picture);
    double inset_share; /* of the picture's width */
    /* Set only if the inset has a formula, which moves under the sphere in a narrow picture. It
     * says whether the inset also has a chart, which stays beside the sphere. */
    bool (*inset_has_chart)(const Scene *scene);
    /* What it plots, for a table; null if the polygon is invalid. */
    const Series *(*series)(const Picture *picture);
    /* For a drag in its inset, at that x on the screen. `before` is the scene as the drag found it.
     */
    void (*slide)(Scene *scene, const Scene *before, const Picture *picture, double x);
    void (*free_cache)(void *cache); /* for the picture's `cache`, which is the view's own */
    /* If it takes no family: the view to turn to when one is chosen. */
    const View *with_family;
};

/* It ends in null, and the first is the default. */
extern const View *const VIEWS[];

/* Null if there is none. */
const View *view_named(const char *key);

/* Whether one of its own rows has that setting. */
bool view_has_setting(const View *view, const char *setting);
