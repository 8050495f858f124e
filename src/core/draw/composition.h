/* Keeps a picture up to date with its scene. If more than the camera has changed, or a search is
 * unfinished, the view composes the picture anew: it adds the panes and the notes. Then the picture
 * is laid out. */
#pragma once

#include "picture.h"

/* `steady` is for a window: room is kept for notes even while there are none, so that nothing jumps
 * during a drag. */
void picture_update(Picture *picture, const Scene *scene, Box box, bool steady);
void picture_clear(Picture *picture);
