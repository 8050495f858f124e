#pragma once

/* A file of assets/ or shaders/, which the build compiles in. Null if there is none. */
const char *asset_text(const char *path);
