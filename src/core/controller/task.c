#include "task.h"

#include "core/base/number.h"
#include "core/draw/composition.h"
#include "core/draw/tex.h"
#include "placeholders.h"

#include <string.h>

#define AND " and "

static double value_in(const void *picture, int placeholder) {
    return placeholder_value(picture, placeholder);
}

/* The formula from `from` to `to` in a text. Without a picture it is only checked. */
static bool read_formula(const char *text, size_t from, size_t to, const Picture *picture,
                         double *value, Text *reason) {
    AUTO_TEXT formula = {0};
    Expression expression;
    ExpressionFault fault;
    text_append_bytes(&formula, text + from, to - from);
    if (!expression_parse_with(formula.chars, (Variables){placeholder_named, "a placeholder"},
                               &expression, &fault))
        return REFUSE(reason, "character %zu: %s", from + fault.place + 1, fault.reason.text);
    *value = picture ? expression_value(&expression, value_in, picture) : NAN;
    return true;
}

static bool read_goal(const char *goal, const Picture *picture, bool *is_met, Text *reason) {
    *is_met = true;
    for (size_t from = 0, to = 0; goal[to]; from = to + strlen(AND)) {
        const char *next = strstr(goal + from, AND);
        to = next ? (size_t)(next - goal) : strlen(goal);
        size_t sign = from + MIN(strcspn(goal + from, "<>"), to - from);
        if (sign == to)
            return REFUSE(reason,
                          "character %zu: expected a comparison with <, >, <= or >=", from + 1);
        bool allows_equal = goal[sign + 1] == '=';
        double left;
        double right;
        if (!read_formula(goal, from, sign, picture, &left, reason) ||
            !read_formula(goal, sign + 1 + allows_equal, to, picture, &right, reason))
            return false;
        *is_met &=
            (goal[sign] == '<' ? left < right : left > right) || (allows_equal && left == right);
    }
    return true;
}

bool goal_check(const char *goal, Text *reason) {
    return read_goal(goal, NULL, &(bool){false}, reason);
}

bool answer_check(const char *answer, Text *reason) {
    return !*answer || read_formula(answer, 0, strlen(answer), NULL, &(double){0}, reason);
}

bool goal_is_met(const char *goal, const Picture *picture) {
    AUTO_TEXT reason = {0};
    bool is_met;
    return *goal && read_goal(goal, picture, &is_met, &reason) && is_met;
}

double answer_in(const char *answer, const Picture *picture) {
    AUTO_TEXT reason = {0};
    double value = NAN;
    read_formula(answer, 0, strlen(answer), picture, &value, &reason);
    return value;
}

double step_answer(const LessonStep *step) {
    if (!step_asks(step)) return NAN;
    AUTO_FREE Picture *picture = NEW(Picture, 1);
    picture_update(picture, &step->scene, (Box){0, 0, 600, 600}, false);
    double value = answer_in(step->answer.chars, picture);
    picture_clear(picture);
    return value;
}

/* A reply that misses by just the tolerance is right, whatever rounding makes of that. */
bool reply_is_right(const LessonStep *step, double answer) {
    Number reply;
    return number_read(step->reply.chars, &reply) &&
           fabs(reply.value - answer) <= step->tolerance + 1e-12 * fabs(answer);
}

/* The power is the student's to change. */
static bool has_families_of(const Scene *scene, const Scene *start) {
    if (!scene_has(start, TAKES_FAMILY)) return true;
    for (int k = 0; k < scene_family_count(start); k++) {
        Family family = scene_family(scene, k);
        family.power = scene_family(start, k).power;
        if (k >= scene_family_count(scene) || !family_equal(family, scene_family(start, k)))
            return false;
    }
    return true;
}

static bool has_subject_of(const Scene *scene, const Scene *start, Text *reason) {
    if (scene->view != start->view || scene->arrows != start->arrows)
        return REFUSE(reason, "This step is about another view.");
    if (scene->shape->count != start->shape->count)
        return REFUSE(reason, "This step is about a polygon with %zu corners.",
                      start->shape->count);
    if (has_families_of(scene, start)) return true;
    int count = scene_family_count(start);
    text_append(reason, "This step is about ");
    for (int k = 0; k < count; k++)
        text_append(reason, "%s%s",
                    k == 0          ? ""
                    : k + 1 < count ? ", "
                                    : " and ",
                    family_name(scene_family(start, k)).text);
    return REFUSE(reason, ", and you have chosen otherwise.");
}

/* In a student's words. */
static bool has_shares(const Scene *scene, Text *reason) {
    const Shape *shape = scene->shape;
    if (!shape->polygon)
        return REFUSE(reason, shape->status == SPHBARY_EDGES_CROSS
                                  ? "Two edges cross now, so this is no polygon."
                                  : "These corners no longer make a polygon.");
    for (int k = 0; k < scene_family_count(scene) && scene_has(scene, TAKES_FAMILY); k++) {
        if (family_applies(scene_family(scene, k), shape)) continue;
        return REFUSE(reason,
                      "That is too far: %s makes a dent now. The %s rule needs every "
                      "corner to point outwards.",
                      symbol("v", first_nonconvex_vertex(shape, &(const char *){NULL})).text,
                      family_facts(scene_family(scene, k))->weights_name);
    }
    return !scene_shows_probe(scene) || shape_contains(shape, scene->probe) ||
           REFUSE(reason, "x is outside the polygon now, so it has no shares.");
}

static bool is_in_sight(const Scene *scene, Box pane) {
    Lens lens = lens_new(&scene->camera, pane);
    bool is_seen = scene_has(scene, IS_SPATIAL) && box_contains(pane, lens.centre);
    is_seen |= shape_contains(scene->shape, lens.front) && box_contains(pane, lens.centre);
    for (size_t i = 0; i <= scene->shape->count && !is_seen; i++)
        is_seen = extreme_is_in_view(
            &lens, (Extreme){0, i > 0 ? shape_at(scene->shape, i - 1) : scene->shape->centre});
    return is_seen;
}

/* A step may show a fault on purpose, from its start or at its end. */
bool step_is_left(const LessonStep *step, const Scene *scene, Box pane, Text *reason) {
    AUTO_TEXT own = {0};
    bool is_sound =
        has_shares(&step->scene, &own) && (!step_plays(step) || has_shares(&step->end, &own));
    if (!has_subject_of(scene, &step->scene, reason) || (is_sound && !has_shares(scene, reason)))
        return true;
    if (!scene->shape->polygon || !step->scene.shape->polygon || is_in_sight(scene, pane) ||
        !is_in_sight(&step->scene, pane))
        return false;
    text_append(reason, "The polygon is out of sight.");
    return true;
}

static bool step_is_done(const LessonStep *step) {
    if (step_asks(step)) return *step->reply.chars && reply_is_right(step, step_answer(step));
    if (!step->work.shape) return false;
    AUTO_FREE Picture *picture = NEW(Picture, 1);
    AUTO_TEXT departure = {0};
    picture_update(picture, &step->work, (Box){0, 0, 600, 600}, false);
    bool is_done = !step_is_left(step, &step->work, picture->panes->lens.box, &departure) &&
                   goal_is_met(step->goal.chars, picture);
    picture_clear(picture);
    return is_done;
}

Tally lesson_tally(const Lesson *lesson) {
    Tally tally = {0};
    for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++) {
        tally.tasks += step_has_task(step);
        tally.done += step_has_task(step) && step_is_done(step);
    }
    return tally;
}

/* In a lesson with no tasks, as all before version 3 are, words may invite a click on another
 * vertex and yet name the first. There only a live number holds it. */
bool step_holds_vertex(const Lesson *lesson, const LessonStep *step) {
    size_t vertex = shown_vertex(&step->scene);
    bool has_tasks = lesson_has(lesson, step_has_task);
    for (StepWords which = 0; which < WORDS_REPLY; which++) {
        const char *text = step_words(step, which)->chars;
        if (speaks_of_shown_vertex(text) ||
            (has_tasks &&
             (strstr(text, symbol("ψ", vertex).text) || strstr(text, symbol("v", vertex).text) ||
              strstr(text, word("\\psi_%zu", vertex + 1).text))))
            return true;
    }
    return false;
}

bool step_warning(const LessonStep *step, Text *warning) {
    for (StepWords which = 0; which < WORDS_REPLY; which++) {
        const char *text = step_words(step, which)->chars;
        Word fault = tex_fault(text);
        if (!*fault.text && *stray_placeholder(text).text)
            fault =
                word("%s is no placeholder, so it is shown as typed", stray_placeholder(text).text);
        if (!*fault.text && step_has_task(step) && !step->scene.has_probe && speaks_of_probe(text))
            fault = word("a number is that of x, but the step’s scene has no x pinned");
        if (!*fault.text) continue;
        text_append(warning, "%s", fault.text);
        return true;
    }
    return false;
}

bool lesson_warning(const Lesson *lesson, Text *warning) {
    for (int i = 0; i < lesson->count; i++) {
        if (!step_warning(&lesson->steps[i], warning)) continue;
        text_prepend(warning, "step %d: ", i + 1);
        return true;
    }
    Word fault = tex_fault(lesson_title(lesson));
    if (*fault.text) text_append(warning, "the title: %s", fault.text);
    return *fault.text;
}
