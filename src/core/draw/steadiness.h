/* What stays the same from frame to frame of a film. Each frame is drawn by itself, in any order
 * and on any thread, so all that it must share with the others is settled first:
 *
 * 1. Every frame is composed, and steadiness_survey notes how far its values reach.
 * 2. One frame is composed again as the model, on a scale that covers them all. It is laid out and
 *    drawn as any picture is, and the places of its labels are remembered.
 * 3. Each frame then takes the model's layout, colours and legend, and puts its labels where the
 *    model has them, relative to the points and lines that they name. */
#pragma once

#include "sheet.h"

typedef struct {
    int pane;
    Word key;
    /* Of a point's label: */
    double bearing, turn; /* the preferred direction, and the angle from that */
    int ring;
    bool has_leader;
    /* Of a line's label: */
    Vec3 spot;
} LabelPlace;

/* It starts as {0}. */
struct Steadiness {
    bool has_scale, has_negative, has_undefined, has_notes;
    Scale scale;
    double least; /* of the values, if that is negative */
    bool zooms;   /* so a scale bar would come and go */
    bool power_moves[MOST_FAMILIES];
    bool has_plot;
    Band plotted;         /* the values in it */
    const Picture *model; /* null until its labels have been placed */
    LabelPlace *places;   /* a growing array */
};

/* Returns how well the frame would do as the model: more is better. */
double steadiness_survey(Steadiness *steadiness, const Picture *frame);

/* For the model, between composing it and laying it out. */
void steadiness_prepare_model(Picture *model);

/* For a composed frame, in place of laying it out. */
void steadiness_apply(Picture *frame);

static inline bool is_held_steady(const Picture *picture) {
    return picture->steadiness && picture->steadiness->model;
}

/* The words, but a family's name in them has no power if that is what a film moves. The moving
 * value says what it is, and a name that had it too would shift with its digits, or be the model's.
 */
Word steady_words(const Picture *picture, Word words);

/* The first does nothing outside a film. The second is false if the model has no such label. */
void place_remember(const Sheet *sheet, Word key, LabelPlace place);
bool place_recall(const Sheet *sheet, Word key, LabelPlace *place);
