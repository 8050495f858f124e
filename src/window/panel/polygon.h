/* The presets, and the table of vertices. */
#pragma once

#include "controls.h"
#include "tabs.h"
#include "window/documents/documents.h"

typedef struct {
    Tabs tabs;
    size_t first_listed;
    int listed_vertex; /* the one that the page last turned to */
} PolygonPanel;

void panel_polygon(PolygonPanel *table, Ui *ui, Documents *documents, Controller *controller,
                   Box *column);
