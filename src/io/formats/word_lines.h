/* Text that is read a line at a time, and each line a word at a time. */
#pragma once

#include "ring.h"

typedef struct {
    const char *rest;
    size_t number; /* of the line, from 1 */
    char *line;    /* without outer blanks */
    char **words;  /* up to a comment, split at blanks and commas */
    guint count;
} WordLines;

/* Moves to the next line that has words. False at the end. Begin with {.rest = text}. */
bool word_lines_next(WordLines *lines);
void word_lines_clear(WordLines *lines);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WordLines, word_lines_clear)

/* Reads `count` words from `first` on as numbers. Errors name the line. */
bool word_lines_numbers(const WordLines *lines, guint first, guint count, double *numbers,
                        GError **error);

/* Adds to the ring the longitude and latitude that start at that word. */
bool word_lines_position(const WordLines *lines, guint first, GArray *ring, GError **error);

/* Puts the line's number before the error, and is false. */
bool word_lines_blame(const WordLines *lines, GError **error);
