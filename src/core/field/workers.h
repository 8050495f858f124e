/* A pool of threads that share out the items of a loop. The caller's thread works too. */
#ifndef FIELD_WORKERS_H
#define FIELD_WORKERS_H

typedef struct Workers Workers;
typedef void Work(void *context, int item);

/* With 0 threads, one for each processor. */
Workers *workers_new(int threads);
void workers_free(Workers *workers);

/* Waking a thread takes as long as a tenth of a small field, so start early. The threads then spin,
 * and workers_run must follow. */
void workers_rouse(Workers *workers);

/* Returns when items 0 to count − 1 are all done. */
void workers_run(Workers *workers, int count, Work *work, void *context);

#endif
