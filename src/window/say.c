#include "say.h"

void say(Controller *controller, NoteKind kind, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *worded = worded_for(FOR_WINDOW, text);
    controller_say(controller, kind, worded);
}
