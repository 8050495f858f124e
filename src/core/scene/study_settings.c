#include "study_settings.h"

#include "core/base/decimal.h"
#include "known_function.h"
#include "setting_kinds.h"
#include "sweep.h"

#include <string.h>

const char *gauge_key(int gauge) {
    return (const char *[]){
        "least", "difference", "steepest", "error-max", "error-rms", NULL}[gauge];
}

bool read_function(SettingInput input, Scene *scene) {
    const char *text = is_word(input.text, "none") ? "" : input.text;
    Expression function;
    ExpressionFault fault;
    if (*text && !known_function_parse(text, &function, &fault))
        return REFUSE(input.reason, "character %d: %s", fault.place + 1, fault.reason.text);
    memmove(scene->function, text, strlen(text) + 1);
    return true;
}

bool read_sweep(SettingInput input, Scene *scene) {
    Sweep sweep = {0};
    if (!sweep_read(input.text, &sweep, input.reason)) return false;
    if (sweep.path)
        return REFUSE(input.reason,
                      "a plot goes over the scale or over p, as scale=1:0.01 or p=-1:3");
    if (strlen(input.text) >= sizeof scene->study.over)
        return REFUSE(input.reason, "that has too many digits");
    memmove(scene->study.over, input.text, strlen(input.text) + 1);
    return true;
}

bool read_sweep_steps(SettingInput input, Scene *scene) {
    return read_whole(input.text, MOST_STUDY_STEPS, &scene->study.steps) && scene->study.steps > 1;
}

bool read_sweep_scale(SettingInput input, Scene *scene) {
    const char *end = decimal_read(input.text, &scene->study.scale);
    return end && !*end && scene->study.scale > 0;
}

bool read_gauges(SettingInput input, Scene *scene) {
    Study *study = &scene->study;
    unsigned seen = 0;
    study->gauge_count = 0;
    for (const char *at = input.text; !is_word(input.text, "auto"); at++) {
        at += strspn(at, " ");
        Word item = word("%.*s", (int)MIN(strcspn(at, ", "), 20), at);
        int gauge = 0;
        while (gauge_key(gauge) && !is_word(item.text, gauge_key(gauge))) gauge++;
        if (!gauge_key(gauge) || seen & (1U << gauge))
            return REFUSE(
                input.reason,
                "it takes least, difference, steepest, error-max and error-rms, each at most once");
        seen |= 1U << gauge;
        study->gauges[study->gauge_count++] = gauge;
        if (!(at = strchr(at, ','))) break;
    }
    return true;
}

void write_chars(const Setting *setting, const Scene *scene, Text *json) {
    text_append_quoted(json, place_of(setting, scene));
}

void write_number(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", decimal(*(double *)place_of(setting, scene)).text);
}

void write_gauges(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s", scene->study.gauge_count ? "" : "auto");
    for (int k = 0; k < scene->study.gauge_count; k++)
        text_append(json, "%s%s", k ? "," : "", gauge_key(scene->study.gauges[k]));
    text_append(json, "\"");
}
