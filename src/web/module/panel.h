/* The page's panel, made from the core's tables. */
#pragma once

#include "built_ins.h"
#include "form.h"

void panel_show(Form *form, const BuiltIns *built_ins);
