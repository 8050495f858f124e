#include "film.h"

#include "core/base/number.h"

#include <string.h>

bool film_read_over(Film *film, const char *text, Text *reason) {
    if (strlen(text) >= sizeof film->over) return REFUSE(reason, "that is too long");
    if (*text && !sweep_read(text, &(Sweep){0}, reason)) return false;
    memmove(film->over, text, strlen(text) + 1);
    return true;
}

bool film_read_steps(Film *film, const char *text, Text *reason) {
    Number number = {0};
    if (*text && !(number_read(text, &number) && number.value >= 2 &&
                   number.value <= MOST_FILM_STEPS && number.value == floor(number.value)))
        return REFUSE(reason, "the number of steps is a whole one, from 2 to the limit of %d",
                      MOST_FILM_STEPS);
    film->steps = (int)number.value;
    return true;
}

bool film_read_seconds(Film *film, const char *text, Text *reason) {
    Number number = {0};
    if (*text && !(number_read(text, &number) && !number.angle && number.value >= 0.1 &&
                   number.value <= 600))
        return REFUSE(reason, "the length is a number of seconds, from 0.1 to 600");
    film->seconds = number.value;
    return true;
}

bool film_sweep(const Film *film, const Scene *start, Sweep *sweep, Text *reason) {
    *sweep = (Sweep){OVER_SCENE,      0, 1, film_steps(film), film->holds_zoom, film->holds_look,
                     .end = film->end};
    return film->end ||
           (sweep_read(film->over, sweep, reason) && sweep_check(sweep, start, reason));
}

static bool is_over(const Film *film, SweepKind kind) {
    AUTO_TEXT reason = {0};
    Sweep sweep = {0};
    return sweep_read(film->over, &sweep, &reason) && sweep.kind == kind;
}

bool film_sets(const Film *film, const char *setting) {
    return is_word(setting, "weights") && is_over(film, OVER_POWER);
}

bool film_is_held_by(const Film *film, const char *setting) {
    return (is_word(setting, "zoom") && is_over(film, OVER_SCALE)) ||
           (is_over(film, OVER_SCENE) &&
            (is_word(setting, "zoom") || is_word(setting, "look") || is_word(setting, "pan")));
}
