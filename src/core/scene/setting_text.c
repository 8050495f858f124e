#include "setting_text.h"

#include <string.h>

/* A setting writes JSON, whose strings are plain text: only quotes and backslashes are escaped. */
char *setting_text(const Setting *setting, const Scene *scene) {
    char *text = NULL;
    setting->write(setting, scene, &text);
    bool is_string = *text == '"';
    size_t length = 0;
    for (const char *at = text; *at; at++) {
        if (*at == '\\') text[length++] = *++at;
        else if (!strchr(is_string ? "\"" : "[] \"", *at)) text[length++] = *at;
    }
    text[length] = '\0';
    arrsetlen(text, length + 1);
    return text;
}
