#include "search.h"

enum { DIRECTIONS = 8, MOST_CLIMBERS = 12 };

typedef struct {
    Extreme best;
    double step;
    int round;
} Climber;

typedef struct {
    Objective *objective;
    const void *context;
    int sign, count;
    Climber climbers[MOST_CLIMBERS];
} Climbers;

double *sample_values(Objective *objective, const void *context, const Samples *samples) {
    double *values = NEW(double, arrlenu(samples->points) + 1);
    objective(context, samples->points, arrlenu(samples->points), values);
    return values;
}

/* Inserts it into the list, which is sorted with the best first and holds at most `most`. Of two
 * climbers within about a step of each other, only the better stays. */
static void add_climber(Climbers *group, Climber newcomer, int most) {
    int place = group->count;
    while (place > 0 &&
           group->sign * newcomer.best.value > group->sign * group->climbers[place - 1].best.value)
        place--;
    if (place == most || isnan(newcomer.best.value)) return;
    Climbers old = *group;
    group->count = 0;
    for (int k = 0; k <= old.count; k++) {
        const Climber *next = k == place ? &newcomer : &old.climbers[k - (k > place)];
        bool near = k != place && vec3_distance(next->best.at, newcomer.best.at) <
                                      1.5 * fmin(next->step, newcomer.step);
        if (near && k < place) {
            *group = old;
            return;
        }
        if (!near && group->count < most) group->climbers[group->count++] = *next;
    }
}

/* One round. The circle of points turns from round to round, so that a climber at the boundary
 * sooner or later tries a direction along it. */
static void climb(const Climbers *group, Climber *climber) {
    Tangents axes = tangents_at(climber->best.at);
    Vec3 points[DIRECTIONS];
    double values[DIRECTIONS];
    for (int k = 0; k < DIRECTIONS; k++)
        points[k] = step_from(climber->best.at, axes, climber->step,
                              2 * PI * (k + 0.618 * climber->round) / DIRECTIONS);
    group->objective(group->context, points, DIRECTIONS, values);
    double before = climber->best.value;
    for (int k = 0; k < DIRECTIONS; k++)
        climber->best = extreme_better(climber->best, (Extreme){values[k], points[k]}, group->sign);
    climber->step *= climber->best.value == before ? 0.5 : 1.2;
    climber->round++;
}

Extreme extreme_search(Objective *objective, const void *context, const Samples *samples,
                       const double *values, int sign, double effort) {
    static const struct { int climbers, rounds; } STAGES[] = {{MOST_CLIMBERS, 4}, {4, 9}, {1, 36}};
    Climbers group = {objective, context, sign, .count = 0};
    for (size_t i = 0; i < arrlenu(samples->points); i++)
        add_climber(&group, (Climber){{values[i], samples->points[i]}, samples->steps[i], 0},
                    MOST_CLIMBERS);
    for (size_t stage = 0; stage < COUNT_OF(STAGES); stage++) {
        Climbers old = group;
        group.count = 0;
        for (int k = 0; k < MIN(old.count, STAGES[stage].climbers); k++) {
            for (int round = 1; round <= STAGES[stage].rounds * effort; round++)
                climb(&old, &old.climbers[k]);
            add_climber(&group, old.climbers[k], MOST_CLIMBERS);
        }
    }
    return group.count > 0 ? group.climbers->best : (Extreme){NAN, {1, 0, 0}};
}
