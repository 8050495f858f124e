/* A plain list of vertices: two or three numbers to a line, perhaps under a header such as lon,lat
 * or x,y,z. It is all of a table that the page reads. Whatever the desktop might read in another
 * way, as with units in a comment, is refused here. */
#pragma once

#include "shape.h"

/* Null if it is refused, with the line in `reason`. The shape may be invalid. `assumed` gets how
 * the numbers were taken, in words that follow "as". */
Shape *vertex_list_read(const char *text, const char **assumed, Text *reason);

/* Whether rows of three numbers with no header are x, y and z. The first two are the least and the
 * greatest of their lengths, and the last is how far the rows lie from the first. */
bool rows_are_directions(double least, double most, double extent);
