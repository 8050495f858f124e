/* What an author asks of a film, on the command line or in the Export dialog. paint/film.h makes
 * it.
 */
#pragma once

#include "core/scene/sweep.h"

enum { USUAL_STEPS = 60, MOST_FILM_STEPS = 5000, USUAL_FRAME_RATE = 20 };

#define USUAL_FILM "scale=1:0.01"

typedef struct {
    char over[1024];  /* as sweep_read takes it; or empty */
    const Scene *end; /* in its place: that of a lesson's step */
    int steps;        /* 0 for the usual number */
    double seconds;   /* of a video; 0 for the usual rate */
    bool bounces;
    bool holds_zoom, holds_look;
} Film;

static inline bool is_film(const Film *film) { return *film->over || film->end; }

static inline int film_steps(const Film *film) { return film->steps ? film->steps : USUAL_STEPS; }

/* A film that bounces shows its far end once, and ends on its start. */
static inline int film_frames(const Film *film) {
    return film->bounces ? 2 * film_steps(film) - 1 : film_steps(film);
}

static inline double film_seconds(const Film *film) {
    return film->seconds > 0 ? film->seconds : (double)film_frames(film) / USUAL_FRAME_RATE;
}

/* Each sets a member from a typed text, or says why not. An empty text gives the default. */
typedef bool FilmReader(Film *film, const char *text, Text *reason);
FilmReader film_read_over, film_read_steps, film_read_seconds;

/* The film's sweep through a scene. It points into the film. False if there can be none. */
bool film_sweep(const Film *film, const Scene *start, Sweep *sweep, Text *reason);

/* Whether the film gives that setting its values itself; and whether it takes an option for it to
 * mean that the camera stays. */
bool film_sets(const Film *film, const char *setting);
bool film_is_held_by(const Film *film, const char *setting);
