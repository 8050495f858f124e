#include "ledger.h"

enum { BLOCK = 8 };

/* A point alone costs more than a pixel of a run: in the tree, and in the library. */
#define QUICK_POINT 12.0
#define SLOW_POINT 3.0

void ledger_rewind(Ledger *ledger, double allowance, bool insists) {
    *ledger = (Ledger){ledger->values, .allowance = allowance, .insists = insists};
}

void ledger_clear(Ledger *ledger) {
    arrfree(ledger->values);
    *ledger = (Ledger){0};
}

void ledger_values(Ledger *ledger, const Sampler *sampler, const Vec3 *points, size_t count,
                   double *values) {
    if (!ledger) {
        sampler_values(sampler, points, count, values);
        return;
    }
    double cost = sampler_cost(sampler) * (sampler_is_quick(sampler) ? QUICK_POINT : SLOW_POINT);
    for (size_t i = 0; i < count; i++, ledger->asked++) {
        if (ledger->asked == arrlenu(ledger->values) &&
            (ledger->insists || ledger->allowance >= BLOCK * cost)) {
            size_t block = MIN(BLOCK, count - i);
            sampler_values(sampler, &points[i], block, arraddnptr(ledger->values, block));
            ledger->allowance -= BLOCK * cost;
            ledger->insists = false;
        }
        ledger->fell_short |= ledger->asked >= arrlenu(ledger->values);
        values[i] = ledger->fell_short ? NAN : ledger->values[ledger->asked];
    }
}
