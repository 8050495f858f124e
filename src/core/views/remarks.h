/* What a picture says in words: its failures, its measurements and its arithmetic. */
#ifndef DRAW_NOTES_H
#define DRAW_NOTES_H

#include "picture.h"

void notes_write(Picture *picture);

void note_add(Picture *picture, NoteKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Spells out how the current method gets ψ at the probe. */
void notes_on_construction(Picture *picture);

#endif
