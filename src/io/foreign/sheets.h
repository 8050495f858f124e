/* Chooses a sheet of a workbook, and has GDAL convert it to CSV. */
#pragma once

#include "convert.h"
#include "gdal.h"

/* The sheet that the conversion's query names, or else the first that holds coordinates. */
char *sheet_to_csv(Gdal *gdal, const char *dataset, Conversion *conversion, GError **error);
