#pragma once

#include "sheet.h"

/* Once the view is zoomed in: a round angle, as long as it is across the middle of the pane. */
void scale_bar_draw(Sheet *sheet);
