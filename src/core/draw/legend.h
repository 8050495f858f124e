/* What stands beneath the panes. */
#ifndef DRAW_LEGEND_H
#define DRAW_LEGEND_H

#include "pen.h"
#include "picture.h"

void legend_draw(Canvas canvas, const Picture *picture);
void caption_draw(Canvas canvas, const Picture *picture);

#endif
