#include "labels.h"

const char *const FIGURE_LABELS[] = {"Figure 1: the polyhedron", "Figure 2: mean value, NC and CC",
                                     "Figure 3: Wachspress, NC and CC",
                                     "Figure 4: Wachspress, NC and CF", NULL};
const char *const STYLE_LABELS[] = {"Bands", "Isolines", "Map", NULL};
const char *const LAYOUT_LABELS[] = {"Side by side", "Overlay", "Difference", "Side and overlay",
                                     NULL};
const char *const CLAIM_WORDINGS[] = {"Σψᵢvᵢ = x",
                                      "ψᵢ ≥ 0",
                                      "ψᵢ is 1 at vᵢ, 0 at the rest",
                                      "Linear on the edges",
                                      "Σψ ≥ 1",
                                      "Defined everywhere",
                                      "NC-MV equals CC-MV",
                                      "NC-WC equals CC-WC",
                                      NULL};

const char INTRODUCTION[] =
    "A point x of a spherical polygon is a combination Σψᵢvᵢ of the vertices. The "
    "picture shows where one coordinate ψᵢ takes which values. "
    "NC is the construction of Aitelhad, arXiv:2204.12923; CC is that of Langer, "
    "Belyaev and Seidel; CF is our reading of Floater’s.";
const char CLAIMS_TITLE[] = "What we measure, and what the paper says";
const char CLAIMS_EXPLANATION[] =
    "Each cell has our verdict on this polygon, the worst value found, and the "
    "paper’s word. Only red contradicts the paper. Click a property that fails, "
    "to go to its worst point.";

const char *papers_word(const Finding *finding) {
    static const char *const STANCES[] = {"paper: silent", "paper: holds", "paper: fails"};
    return finding->claim == CLAIM_WC_COINCIDE ? "paper: fails in general"
                                               : STANCES[finding->paper];
}

Family offered_family(const Scene *scene, int index) {
    Family family = scene->family;
    family.method = FAMILIES[index].family.method;
    family.weights = FAMILIES[index].family.weights;
    return family;
}

WeightsOffer weights_offer(Family now) {
    WeightsOffer offer = {.current = -1};
    for (const FamilyFacts *facts = FAMILIES; facts < FAMILIES + FAMILY_COUNT; facts++) {
        if (facts->family.method != FAMILIES->family.method) continue;
        if (facts->family.weights == now.weights) offer.current = offer.count;
        offer.labels[offer.count] =
            word("%s (%s)", facts->weights.label,
                 family_on_polyhedron(facts->family) ? "the paper’s" : "our extension");
        offer.kinds[offer.count++] = facts->family.weights;
    }
    return offer;
}

Word power_label(double power) {
    static const char *const NAMED[] = {", WC", ", MV", ", DH"};
    return word("p = %s%s", rounded(power, 3).text,
                power == 0 || power == 1 || power == 2 ? NAMED[(int)power] : "");
}

const char *const READY_BAND_NAMES[] = {"The paper’s bands", "Tenths",
                                        "Powers of ten, for many vertices", NULL};

Bands ready_bands(int index) {
    static const char *const TEXTS[READY_BANDS] = {NULL, "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9",
                                                   "0.00001 0.0001 0.001 0.01 0.1"};
    Bands bands = PAPER_BANDS;
    if (TEXTS[index]) bands_read(TEXTS[index], &bands);
    return bands;
}
