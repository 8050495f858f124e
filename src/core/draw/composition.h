/* Making a picture of a scene: its view fills it, and then it is laid out. */
#pragma once

#include "picture.h"

/* With `steady`, room is kept for notes even while there are none, so nothing jumps in a drag. */
void picture_update(Picture *picture, const Scene *scene, Box box, bool steady);
void picture_clear(Picture *picture);
