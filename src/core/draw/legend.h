/* What stands beneath the panes. */
#pragma once

#include "pen.h"
#include "picture.h"

typedef enum { KEY_TEXT, KEY_BAND, KEY_LINE, KEY_DASHES, KEY_HATCH, KEY_DOTS, KEY_BAR } KeyKind;

/* For a view's `add_keys`. */
void keys_add(Keys *keys, KeyKind kind, Colour colour, Word words);
void keys_of_field(Keys *keys, const Picture *picture, const Pane *pane);

void legend_draw(Canvas *canvas, const Picture *picture);
void caption_draw(Canvas *canvas, const Picture *picture);
