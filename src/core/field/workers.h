/* What a front end lends the field: a way to share out the items of a loop, and a clock. */
#pragma once

typedef struct Workers Workers;
typedef void Work(void *context, int item);

struct Workers {
    /* Returns when items 0 to count − 1 are all done. */
    void (*run)(Workers *workers, int count, Work *work, void *context);
    /* Waking a thread takes as long as a tenth of a small field, so this gives early notice of
     * `run`. A call of `run` must follow, even if it has no items. */
    void (*wake)(Workers *workers);
    double (*seconds)(void);
};
