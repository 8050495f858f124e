/* The text of files that are compiled into the program. The build generates both functions, with
 * assets/embed.cmake. */
#pragma once

/* By its path from the top of the source tree: a shader, or the page's template. Null if there is
 * none. */
const char *asset_text(const char *path);

/* The same for web/page.js and web/page.css, which a build makes if it has the tools. */
const char *built_text(const char *path);
