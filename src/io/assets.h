#pragma once

/* A file of assets/ or shaders/, which the build compiles in. Null if there is none. */
const char *asset_text(const char *path);

/* The same for web/page.js and web/page.css, which a build makes if it has the tools. */
const char *built_text(const char *path);
