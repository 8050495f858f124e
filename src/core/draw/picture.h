/* The one description of what a scene looks like at a given size: its panes, what each shows in
 * which colours, and what is said beneath them. The window and the exports both draw from it. */
#pragma once

#include "core/base/words.h"
#include "core/measure/survey.h"
#include "ramp.h"

enum { MOST_LAYERS = 3, MOST_NOTES = 8, MOST_HEADINGS = MOST_PANES + 2 };

struct Pane {
    Lens lens;
    Word title, quantity; /* the second heads its legend */
    Word heads[2];        /* in a headed grid: of its row or column, the inner and the outer */
    Family family;
    int vertex;
    bool glass;  /* one sees into the sphere */
    bool tinted; /* the polygon is, where there is no field */
    bool marks_difference;
    int layer_count; /* 0 if it has no field */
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

/* A search's result is sure once the composition in which it was made has finished. Until then it
 * must be made again, in its turn, as the replay is replayed. */
typedef struct {
    int composition;
    bool sure;
} Standing;

/* The least Σψ, or the least ψ and whose it is, kept until the polygon or the family changes. */
typedef struct {
    Shape *shape;
    Family family;
    Standing standing;
    Extreme least;
    size_t vertex;
} Minimum;

/* A survey is kept until its quantity changes, so that turning the sphere does not repeat it. */
typedef struct {
    Sampler sampler;
    Survey survey;
    Extreme least_sum; /* in an interpolation; else 1 */
    Standing standing;
    Minimum sum;
} Surveyed;

/* There is one for each cell, and then the difference of the first two. */
typedef enum { OF_FIRST, OF_SECOND, OF_DIFFERENCE = MOST_PANES, SURVEY_COUNT } SurveyOf;

/* A title, centred in its box. */
typedef struct {
    const char *text;
    Box box;
    bool upright; /* it runs upwards */
} Title;

struct Picture {
    Scene scene;
    const View *variant;
    Box box, inset, legend, caption;
    Box formula; /* has no height, unless the inset's formula goes under the picture */
    int pane_count;
    Pane panes[MOST_PANES];
    Surveyed surveyed[SURVEY_COUNT];
    int survey_count;
    int run_length; /* of the panes that share an outer head; 0 unless the grid is headed */
    int heading_count;
    Title headings[MOST_HEADINGS];
    bool at_real_size; /* of a real size: text wraps and never shrinks, and no warning is drawn */
    bool as_data;      /* it is written as numbers, so its notes point to no marks */
    bool has_negative, has_undefined, compares, identical, bands_miss;
    int note_count;
    Note notes[MOST_NOTES];
    /* With an allowance for each update, a long coast is surveyed over several. */
    double allowance;
    ReplayCache replay;
    int compositions;
    Minimum other_vertex;
    int sure_notes; /* the first so many need no survey */
    void *cache;    /* the variant's own, kept for as long as that stays */
};

/* For a view's `compose`. */
Pane *picture_add_pane(Picture *picture, Family family, Word title);

/* For the picture's next cell, with a title such as "ψ₁, NC-MV". */
Pane *picture_add_cell(Picture *picture, Cell cell, Word quantity);
void note_add(Picture *picture, NoteKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* Whether further updates, of the same scene, will go on surveying. */
static inline bool picture_is_unfinished(const Picture *picture) {
    return picture->replay.fell_short;
}

/* In the units of sampler_cost: of a pane's labels, and of even a few points. */
#define COSTLIEST_ON_EACH_FRAME 5000
#define COSTLIEST_POINT 1e5

/* Whether a window cannot afford to sample this pane on every frame, for its labels' sake. */
static inline bool pane_is_too_costly(const Picture *picture, const Pane *pane) {
    return picture->allowance > 0 && pane->layer_count > 0 &&
           sampler_cost(pane->layers) > COSTLIEST_ON_EACH_FRAME;
}

static inline Standing picture_standing(const Picture *picture) {
    return (Standing){picture->compositions, false};
}

/* True if it is not known for this family, and is now the caller's to search for. */
bool minimum_is_due(Picture *picture, Minimum *minimum, Family family);

/* Null if it is made all at once. */
ReplayCache *picture_replay(Picture *picture);

static inline const Survey *picture_survey(const Picture *picture, SurveyOf which) {
    return &picture->surveyed[which].survey;
}

static inline Word picture_label(const Picture *picture, size_t point) {
    return picture->variant->label_of ? picture->variant->label_of(picture, point) : (Word){""};
}

static inline bool picture_has_largest_difference(const Picture *picture) {
    return picture->compares && !picture->identical &&
           !sampler_has_poles(&picture->surveyed[OF_DIFFERENCE].sampler);
}

/* The quantity with the least value, and the one with the least sum. There must be some. */
const Surveyed *picture_lowest(const Picture *picture);
const Surveyed *picture_least_sum(const Picture *picture);

static inline bool picture_divides_by_zero(const Picture *picture) {
    return picture->survey_count > 0 && picture_least_sum(picture)->least_sum.value < 0;
}
