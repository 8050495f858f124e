#include "xft.h"

#ifdef HAVE_XLIB
#include <X11/Xlib.h>
#include <glib.h>

/* On a connection of its own: SDL lends its connection only once there is a window. */
double xft_dpi(void) {
    Display *connection = XOpenDisplay(NULL);
    if (!connection) return 0;
    const char *text = XGetDefault(connection, "Xft", "dpi");
    double dpi = text ? g_ascii_strtod(text, NULL) : 0;
    XCloseDisplay(connection);
    return dpi;
}
#else
double xft_dpi(void) { return 0; }
#endif
