/* The polygon's part of the panel: where it comes from, its size, and its vertices or x. */
#pragma once

#include "controls.h"
#include "tabs.h"
#include "vertex_table.h"
#include "window/documents/documents.h"

typedef struct {
    Tabs tabs;
    VertexTable vertices;
} PolygonPanel;

void panel_polygon(PolygonPanel *table, Ui *ui, Documents *documents, Controller *controller,
                   Box *column);
