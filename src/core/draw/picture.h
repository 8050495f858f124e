/* The one description of what a scene looks like at a given size: its panes, what each shows in
 * which colours, and the notes beneath them. A view fills it in, layout.h places its parts, and the
 * window and the exports both draw from it. */
#pragma once

#include "core/base/words.h"
#include "core/measure/search_cache.h"
#include "ramp.h"

enum { MOST_LAYERS = 3, MOST_NOTES = 8, MOST_HEADINGS = MOST_PANES + 2 };

/* One view of the sphere. Its layers are the quantities that it draws as a field: one, two for an
 * overlay, or red, green and blue for a blend. */
struct Pane {
    Lens lens;
    Word title, quantity; /* the second names the quantity in the legend */
    Word heads[2];        /* in a table of panes: its heading within a run, and that of its run */
    Family family;
    int vertex;
    bool glass;            /* the sphere is see-through */
    bool tinted;           /* without a field, the polygon is filled with a tint */
    bool marks_difference; /* ⊕ shows where two families differ most */
    int layer_count;       /* 0 if it has no field */
    Sampler layers[MOST_LAYERS];
    Survey surveys[MOST_LAYERS];
    Extreme least_sum;
    Ramp ramp;
};

typedef enum { NOTE_PLAIN, NOTE_WARNING, NOTE_FAULT } NoteKind;

typedef struct {
    NoteKind kind;
    char text[320];
} Note;

typedef struct Steadiness Steadiness;

/* A title, centred in its box. */
typedef struct {
    const char *text;
    Box box;
    bool upright; /* it runs upwards */
    int pane;     /* whose own title it is, or −1 */
} PlacedTitle;

struct Picture {
    Scene scene;
    const View *variant;
    Box box, inset, legend, caption;
    Box formula; /* has no height, unless the inset's formula goes under the picture */
    int pane_count;
    Pane panes[MOST_PANES];
    int run_length; /* in a table of panes: how many make one run, a row or column; else 0 */
    int heading_count;
    PlacedTitle headings[MOST_HEADINGS];
    bool at_real_size;  /* for print: text wraps and never shrinks, and no warning is drawn */
    bool in_window;     /* it is laid out for the window or the page, and not for an export */
    bool as_data;       /* it is written as numbers, so its notes point to no marks */
    bool is_silent;     /* it has no notes and no number at x, since a lesson speaks for it */
    bool has_undefined; /* part of the polygon has no values, and the edge of that part is drawn */
    bool bands_miss;    /* the paper's bands meet no value, so isolines are drawn in their place */
    int note_count;
    Note notes[MOST_NOTES];
    int unsearched_notes;   /* the first so many rest on no search, and so are never provisional */
    Steadiness *steadiness; /* null unless it is a frame of a film */
    Word moving_value;      /* of that frame */
    SearchCache searches;
    void *cache; /* the variant's own, kept until the variant changes */
};

/* Of the panes, those that are drawn. */
static inline int sphere_count(const Picture *picture) {
    return picture->variant->traits & HAS_NO_SPHERE ? 0 : picture->pane_count;
}

/* For a view's `compose`. */
Pane *picture_add_pane(Picture *picture, Family family, Word title);

/* For the picture's next cell, with a title such as "ψ₁, NC-MV". */
Pane *picture_add_cell(Picture *picture, Cell cell, Word quantity);
void note_add(Picture *picture, NoteKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* Whether its searches ran out of time in this frame. It is then provisional, and the next update
 * goes on with them. */
static inline bool picture_is_unfinished(const Picture *picture) {
    return search_cache_is_unfinished(&picture->searches);
}

/* In the units of sampler_cost. Above the first, a window does not sample a pane to place its
 * labels. Above the second, even a few dozen points are spread over frames. */
#define COSTLIEST_ON_EACH_FRAME 5000
#define COSTLIEST_POINT 1e5

/* Whether a window cannot afford to sample this pane on every frame, for its labels' sake. */
static inline bool pane_is_too_costly(const Picture *picture, const Pane *pane) {
    return picture->searches.budget > 0 && pane->layer_count > 0 &&
           sampler_cost(pane->layers) > COSTLIEST_ON_EACH_FRAME;
}

static inline const Survey *picture_survey(const Picture *picture, SurveyOf which) {
    return &picture->searches.surveyed[which].survey;
}

/* The view's own label for a vertex, or for x as the point after the last; or an empty word. */
static inline Word picture_label(const Picture *picture, size_t point) {
    if (picture->is_silent && point == picture->scene.shape->count) return (Word){""};
    return picture->variant->label_of ? picture->variant->label_of(picture, point) : (Word){""};
}

static inline bool picture_has_largest_difference(const Picture *picture) {
    return picture->searches.compares && !picture->searches.identical &&
           !sampler_has_poles(&picture->searches.surveyed[OF_DIFFERENCE].sampler);
}

static inline bool extreme_is_in_view(const Lens *lens, Extreme extreme) {
    return !isnan(extreme.value) && lens_facing(lens, extreme.at) >= 0 &&
           box_contains(lens->box, lens_project(lens, extreme.at));
}
