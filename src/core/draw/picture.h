/* The one description of what a scene looks like at a given size: its panes, what each shows in
 * which colours, and what is said beneath them. The window and the exports both draw from it. */
#ifndef DRAW_PICTURE_H
#define DRAW_PICTURE_H

#include "core/measure/survey.h"
#include "ramp.h"
#include "words.h"

enum { MOST_PANES = 3, MOST_LAYERS = 3, MOST_NOTES = 6 };

typedef struct {
    Lens lens;
    Word title;
    Family family;
    bool glass; /* one sees into the sphere */
    bool marks_difference;
    int layer_count; /* 0 if it has no field */
    Sampler layers[MOST_LAYERS];
    Survey surveys[MOST_LAYERS]; /* none for a blend */
    Ramp ramp;
} Pane;

typedef enum { NOTE_PLAIN, NOTE_WARNING, NOTE_FAULT } NoteKind;

typedef struct {
    NoteKind kind;
    char text[320];
} Note;

/* A survey is kept until its quantity changes, so that turning the sphere does not repeat it. */
typedef struct {
    Sampler sampler;
    Survey survey;
} Surveyed;

typedef enum { OF_FIRST, OF_SECOND, OF_DIFFERENCE, SURVEY_COUNT } SurveyOf;

typedef struct {
    Scene scene;
    Box box, inset, legend, caption;
    int pane_count;
    Pane panes[MOST_PANES];
    Surveyed surveyed[SURVEY_COUNT];
    Extreme least_sums[2]; /* of each family, in an interpolation; else 1 */
    bool has_negative, has_undefined, compares, identical, bands_miss;
    int note_count;
    Note notes[MOST_NOTES];
    Shape *pattern_cage;
    GPtrArray *checkers[2], *lettering; /* the checkers on the whole cage, and in CC's domain */
} Picture;

/* With `steady`, room is kept for notes even while there are none, so nothing jumps in a drag. */
void picture_update(Picture *picture, const Scene *scene, Box box, bool steady);
void picture_clear(Picture *picture);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, picture_clear)

/* The size, in points, at which its lettering suits a printed page. */
Point picture_natural_size(const Picture *picture);

static inline const Survey *picture_survey(const Picture *picture, SurveyOf which) {
    return &picture->surveyed[which].survey;
}

static inline bool picture_divides_by_zero(const Picture *picture) {
    return picture->least_sums[0].value < 0 || picture->least_sums[1].value < 0;
}

/* The least and the largest value of the quantity shown, in either family. */
Band picture_extent(const Picture *picture);

/* The vertex whose numbers a construction spells out. */
static inline size_t shown_vertex(const Scene *scene) {
    return scene->vertex == SHOW_SUM ? 0 : (size_t)scene->vertex;
}

#endif
