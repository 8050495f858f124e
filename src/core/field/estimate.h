#pragma once

#include "field.h"

/* Fills the field's spans by interpolating samples `step` pixels apart. */
void field_estimate(const Field *field, Workers *workers, int step);
