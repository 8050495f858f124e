/* The page's panel, made from the core's tables. */
#pragma once

#include "form.h"
#include "shelf.h"

void panel_show(Form *form, const Shelf *shelf);
