#include "setting_text.h"

#include <string.h>

/* A setting writes JSON, whose strings are plain text: only quotes and backslashes are escaped. */
Text setting_text(const Setting *setting, const Scene *scene) {
    Text json = {0};
    setting->write(setting, scene, &json);
    char *text = json.chars;
    bool is_string = *text == '"';
    size_t length = 0;
    for (const char *at = text; *at; at++) {
        if (*at == '\\') text[length++] = *++at;
        else if (!strchr(is_string ? "\"" : "[] \"", *at)) text[length++] = *at;
    }
    text[length] = '\0';
    arrsetlen(json.chars, length + 1);
    return json;
}
