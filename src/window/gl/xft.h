/* Reads Xft.dpi, the X resource in which desktops state their scale. SDL ignores it wherever
 * there is XRandR. It has a file of its own because Xlib has a type named Display too. */
#pragma once

/* Xft.dpi on the default X display, or 0 if it is not set. */
double xft_dpi(void);
