/* The table of vertices. Only the rows in sight cost anything. */
#pragma once

#include "controls.h"

typedef struct {
    Scroll scroll;
    int followed;     /* the vertex that it last scrolled to */
    size_t typed_row; /* of the cell that was last typed in */
} VertexTable;

/* It takes the height that the column has left, and scrolls if it needs more. */
void vertex_table_show(VertexTable *table, Ui *ui, Controller *controller, Box *column);
