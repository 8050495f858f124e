/* The controls for the polygon itself, and for the point x. */
#pragma once

#include "form.h"
#include "shelf.h"

void polygon_controls(Form *form, const Shelf *shelf);
void probe_controls(Form *form);
