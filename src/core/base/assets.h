/* The text of the presets and lessons, which are compiled into the program. The build generates
 * this function, with assets/embed.cmake. */
#pragma once

/* By its path from assets/. Null if there is none. */
const char *built_in_text(const char *path);
