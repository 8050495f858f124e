/* The one description of what a scene looks like at a given size: its panes, what each shows in
 * which colours, and what is said beneath them. The window and the exports both draw from it. */
#pragma once

#include "core/measure/survey.h"
#include "core/scene/words.h"
#include "ramp.h"

enum { MOST_PANES = 3, MOST_LAYERS = 3, MOST_NOTES = 6 };

struct Pane {
    Lens lens;
    Word title, quantity; /* the second heads its legend */
    Family family;
    bool glass;  /* one sees into the sphere */
    bool tinted; /* the polygon is, where there is no field */
    bool marks_difference;
    int layer_count; /* 0 if it has no field */
    Sampler layers[MOST_LAYERS];
    Survey surveys[MOST_LAYERS];
    Ramp ramp;
};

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

struct Picture {
    Scene scene;
    const View *form;
    Box box, inset, legend, caption;
    int pane_count;
    Pane panes[MOST_PANES];
    Surveyed surveyed[SURVEY_COUNT];
    Extreme least_sums[2]; /* of each family, in an interpolation; else 1 */
    bool has_negative, has_undefined, compares, identical, bands_miss;
    int note_count;
    Note notes[MOST_NOTES];
    void *cache; /* the form's own, kept for as long as that stays */
};

/* For a view's `compose`. */
Pane *picture_add_pane(Picture *picture, Family family, Word title);
void note_add(Picture *picture, NoteKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* With `steady`, room is kept for notes even while there are none, so nothing jumps in a drag. */
void picture_update(Picture *picture, const Scene *scene, Box box, bool steady);
void picture_clear(Picture *picture);

/* The size, in points, at which its lettering suits a printed page. */
Point picture_natural_size(const Picture *picture);

static inline const Survey *picture_survey(const Picture *picture, SurveyOf which) {
    return &picture->surveyed[which].survey;
}

static inline Word picture_label(const Picture *picture, size_t point) {
    return picture->form->label_of ? picture->form->label_of(picture, point) : (Word){""};
}

static inline bool picture_has_largest_difference(const Picture *picture) {
    return picture->compares && !picture->identical &&
           !sampler_has_poles(&picture->surveyed[OF_DIFFERENCE].sampler);
}

static inline bool picture_divides_by_zero(const Picture *picture) {
    return picture->least_sums[0].value < 0 || picture->least_sums[1].value < 0;
}
