/* The pool of threads. Its items use plain memory, so ThreadSanitizer checks the pool's ordering.
 */
#include "support/scenes.h"
#include "window/pool.h"

enum { MOST_ITEMS = 3000 };

typedef struct {
    int round;
    int sums[MOST_ITEMS];
} Tally;

static void add_round(void *context, int item) {
    Tally *tally = context;
    tally->sums[item] += tally->round;
}

static void each_item_is_done_once_before_the_run_returns(void **state) {
    (void)state;
    Random random = {1};
    for (int threads = 0; threads <= 5; threads++) {
        Workers *workers = workers_new(threads);
        for (int round = 1; round <= trials(60); round++) {
            /* Half of the rounds have about as many items as threads, or none. */
            int count = (int)random_between(&random, 0, round % 2 ? 8 : MOST_ITEMS);
            if (random_between(&random, 0, 1) < 0.5) workers->wake(workers);
            Tally tally = {.round = round};
            workers->run(workers, count, add_round, &tally);
            for (int item = 0; item < MOST_ITEMS; item++)
                assert_int_equal(tally.sums[item], item < count ? round : 0);
        }
        workers_free(workers);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_item_is_done_once_before_the_run_returns)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
