/* The core's Canvas, Gpu and Workers, implemented with the calls of host.h. */
#pragma once

#include "host.h"

extern const CanvasCalls WEB_CANVAS;
extern const GpuCalls WEB_GPU;

/* The page's one thread. */
Workers *web_workers(void);

/* As 0xRRGGBBAA. */
uint32_t packed(Colour colour);
