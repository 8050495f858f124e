/* Where a picture's panes, titles, legend and caption go. */
#pragma once

#include "picture.h"

/* In the picture's box. With `steady`, room is kept for notes even while there are none. */
void layout_in_box(Picture *picture, bool steady);

/* The size for an export that is given none: one at which the text is in proportion to the
 * panes. */
Point picture_natural_size(const Picture *picture);

/* For a figure of a given width on paper. The text keeps its size, and the picture's box gets the
 * height that this needs. */
void layout_at_real_size(Picture *picture, Canvas *canvas, double width);
