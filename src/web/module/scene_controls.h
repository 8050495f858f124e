/* The controls for what is shown of a polygon. */
#pragma once

#include "form.h"

void view_controls(Form *form);
void family_controls(Form *form);

/* The comparison, the coordinate and the style, as far as the view takes them. */
void quantity_controls(Form *form);

/* Every setting that has no control above. */
void setting_controls(Form *form);
