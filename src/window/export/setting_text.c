#include "setting_text.h"

#include "io/json.h"

char *setting_text(const Setting *setting, const Scene *scene) {
    AUTO_ARRAY char *json = NULL;
    setting->write(setting, scene, &json);
    g_autoptr(json_t) string = *json == '"' ? json_loads(json, JSON_DECODE_ANY, NULL) : NULL;
    if (string) return g_strdup(json_string_value(string));
    /* A number or a list keeps its digits as they were written. */
    g_auto(GStrv) pieces = g_strsplit_set(json, "[] \"", -1);
    return g_strjoinv("", pieces);
}
