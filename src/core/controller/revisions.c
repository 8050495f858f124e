#include "revisions.h"

#include "history.h"

static int count_of(const Revisions *revisions) { return (int)arrlen(revisions->list); }

static void forget(Revisions *revisions, int index) {
    Revision *it = &revisions->list[index];
    bool shared = (index > 0 && it[-1].lesson == it->lesson) ||
                  (index + 1 < count_of(revisions) && it[1].lesson == it->lesson);
    if (!shared) lesson_free(it->lesson);
    scene_clear(&it->scene);
    arrdel(revisions->list, index);
}

void revisions_record(Revisions *revisions, const Lesson *lesson, int step, const Scene *scene,
                      int merge_key) {
    Revision *last = count_of(revisions) > 0 ? &revisions->list[revisions->current] : NULL;
    bool same = last && lesson_equal(last->lesson, lesson);
    if (same && scene_equal(&last->scene, scene)) {
        last->step = step;
        return;
    }
    bool merges = same && merge_key != 0 && merge_key == revisions->merge_key;
    Revision next = {same ? last->lesson : lesson_copy(lesson), step, .scene.shape = NULL};
    scene_assign(&next.scene, scene);
    while (count_of(revisions) > revisions->current + 1) forget(revisions, count_of(revisions) - 1);
    arrput(revisions->list, next);
    if (merges) forget(revisions, revisions->current);
    if (count_of(revisions) > HISTORY_STEPS + 1) forget(revisions, 0);
    revisions->current = count_of(revisions) - 1;
    revisions->merge_key = merge_key;
}

bool revisions_can_step(const Revisions *revisions, int direction) {
    int wanted = revisions->current + direction;
    return wanted >= 0 && wanted < count_of(revisions);
}

const Revision *revisions_step(Revisions *revisions, int direction) {
    if (!revisions_can_step(revisions, direction)) return NULL;
    revisions->current += direction;
    revisions->merge_key = 0;
    return &revisions->list[revisions->current];
}

void revisions_clear(Revisions *revisions) {
    while (count_of(revisions) > 0) forget(revisions, count_of(revisions) - 1);
    arrfree(revisions->list);
    *revisions = (Revisions){0};
}
