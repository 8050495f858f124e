/* Where a picture's panes, titles, legend and caption go. */
#pragma once

#include "picture.h"

/* In the picture's box. With `steady`, room is kept for notes even while there are none. */
void layout_in_box(Picture *picture, bool steady);

/* The size at which its lettering suits a book. */
Point picture_natural_size(const Picture *picture);

/* As wide as this, and as high as it needs with the canvas's lettering; that is then its box. */
void layout_at_real_size(Picture *picture, Canvas *canvas, double width);
