#include "history.h"

/* About 300 MB. It shortens the history of very large polygons only, and never a lesson's. */
#define MOST_VERTICES_KEPT 2000000

static int count_of(const History *history) { return (int)arrlen(history->snapshots); }

static void forget(History *history, int index) {
    Snapshot *it = &history->snapshots[index];
    bool shared = (index > 0 && it[-1].lesson == it->lesson) ||
                  (index + 1 < count_of(history) && it[1].lesson == it->lesson);
    if (!shared) lesson_free(it->lesson);
    scene_clear(&it->scene);
    arrdel(history->snapshots, index);
}

/* In all snapshots but the newest. A shape that neighbours share counts once. */
static size_t older_vertices(const History *history) {
    const Snapshot *all = history->snapshots;
    size_t total = 0;
    for (int i = 0; i + 1 < count_of(history); i++)
        if (i == 0 || all[i].scene.shape != all[i - 1].scene.shape)
            total += all[i].scene.shape->count;
    return total;
}

void history_record(History *history, Snapshot now, int merge_key) {
    Snapshot *last = count_of(history) > 0 ? &history->snapshots[history->current] : NULL;
    bool same_lesson = last && lesson_equal(last->lesson, now.lesson);
    if (same_lesson && scene_equal(&last->scene, &now.scene)) {
        last->step = now.step;
        return;
    }
    bool merges = same_lesson && merge_key != 0 && merge_key == history->merge_key;
    now.scene = scene_copy(&now.scene);
    if (now.lesson) now.lesson = same_lesson ? last->lesson : lesson_copy(now.lesson);
    while (count_of(history) > history->current + 1) forget(history, count_of(history) - 1);
    arrput(history->snapshots, now);
    if (merges && history->current > 0) forget(history, history->current);
    while (count_of(history) > HISTORY_STEPS + 1 ||
           (!now.lesson && older_vertices(history) > MOST_VERTICES_KEPT))
        forget(history, 0);
    history->current = count_of(history) - 1;
    history->merge_key = merge_key;
}

bool history_can_step(const History *history, int direction) {
    return history->current + direction >= 0 && history->current + direction < count_of(history);
}

bool history_step(History *history, int direction, Scene *scene) {
    if (!history_can_step(history, direction)) return false;
    history->current += direction;
    history->merge_key = 0;
    scene_assign(scene, &history_current(history)->scene);
    return true;
}

void history_clear(History *history) {
    while (count_of(history) > 0) forget(history, count_of(history) - 1);
    arrfree(history->snapshots);
    *history = (History){0};
}
