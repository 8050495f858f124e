/* The controls for the polygon itself, and for the point x. */
#pragma once

#include "built_ins.h"
#include "form.h"

void polygon_controls(Form *form, const BuiltIns *built_ins);
void probe_controls(Form *form);
