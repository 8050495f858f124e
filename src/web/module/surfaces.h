/* The core's canvas, Gpu and workers, on what the host lends. */
#pragma once

#include "host.h"

extern const CanvasCalls WEB_CANVAS;
extern const GpuCalls WEB_GPU;

/* The page's one thread. */
Workers *web_workers(void);

uint32_t packed(Colour colour);
