/* The words with which any front end offers a choice. The lists end in null. */
#pragma once

#include "core/measure/claims.h"

extern const char *const FIGURE_LABELS[], *const STYLE_LABELS[];
extern const char *const LAYOUT_LABELS[]; /* from COMPARE_SIDE on */
extern const char *const CLAIM_WORDINGS[];
extern const char INTRODUCTION[], CLAIMS_TITLE[], CLAIMS_EXPLANATION[];

/* "paper: holds" */
const char *papers_word(const Finding *finding);

/* The table's family, with the power or the formula last chosen. */
Family offered_family(const Scene *scene, int index);

/* Each kind of weights once, marked as the paper's or ours. */
typedef struct {
    int count, current;
    sphbary_weights kinds[FAMILY_COUNT];
    Word labels[FAMILY_COUNT];
} WeightsOffer;

WeightsOffer weights_offer(Family now);

/* "p = 1, MV" */
Word power_label(double power);

/* The bands that the panel offers. The names end in null. */
enum { READY_BANDS = 3 };
extern const char *const READY_BAND_NAMES[READY_BANDS + 1];
Bands ready_bands(int index);
