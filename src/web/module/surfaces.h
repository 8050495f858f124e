/* The core's Canvas, Gpu and Workers, implemented with the calls of host.h. */
#pragma once

#include "core/draw/text_lines.h"
#include "host.h"

extern const CanvasCalls WEB_CANVAS;
RunWidth web_run_width;

extern const GpuCalls WEB_GPU;

/* The page's one thread. */
Workers *web_workers(void);
