#include "history.h"

#include <string.h>

/* About 300 MB. It shortens the history of very large polygons only. */
#define MOST_VERTICES_KEPT 2000000

static void truncate_to(History *history, int count) {
    while (history->count > count) scene_clear(&history->steps[--history->count]);
}

static size_t vertices_kept(const History *history) {
    size_t total = 0;
    for (int i = 0; i < history->count; i++)
        if (i == 0 || history->steps[i].shape != history->steps[i - 1].shape)
            total += history->steps[i].shape->count;
    return total;
}

static void forget_oldest(History *history) {
    scene_clear(&history->steps[0]);
    memmove(history->steps, history->steps + 1, --history->count * sizeof(Scene));
    history->steps[history->count] = (Scene){0};
}

void history_record(History *history, const Scene *scene, int merge_key) {
    if (history->count > 0 && scene_equal(scene, &history->steps[history->current])) return;
    bool merges = merge_key != 0 && merge_key == history->merge_key && history->current > 0;
    truncate_to(history, history->current + !merges);
    while (history->count > HISTORY_STEPS || vertices_kept(history) > MOST_VERTICES_KEPT)
        forget_oldest(history);
    history->current = history->count++;
    history->merge_key = merge_key;
    scene_assign(&history->steps[history->current], scene);
}

bool history_can_step(const History *history, int direction) {
    return history->current + direction >= 0 && history->current + direction < history->count;
}

void history_step(History *history, int direction, Scene *scene) {
    if (!history_can_step(history, direction)) return;
    history->current += direction;
    history->merge_key = 0;
    scene_assign(scene, &history->steps[history->current]);
}

void history_clear(History *history) {
    truncate_to(history, 0);
    history->current = history->merge_key = 0;
}
