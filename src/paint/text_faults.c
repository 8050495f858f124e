#include "text_faults.h"

#include "io/report.h"

enum { MOST_NAMED = 5 };

void text_faults_add(TextFaults *faults, TextFault fault, const char *text) {
    GPtrArray **texts = &faults->texts[fault];
    if (!*texts) *texts = g_ptr_array_new_with_free_func(g_free);
    if (!g_ptr_array_find_with_equal_func(*texts, text, g_str_equal, NULL))
        g_ptr_array_add(*texts, g_strdup(text));
}

void text_faults_report(const TextFaults *faults, GPtrArray *notices) {
    static const char *const MESSAGES[TEXT_FAULT_COUNT][2] = {
        {"boxes stand for characters of", "install a font that has them, such as one of Noto"},
        {"there is no room for all of", "shorten the text, or give the picture more width"}};
    for (int fault = 0; fault < TEXT_FAULT_COUNT; fault++) {
        const GPtrArray *texts = faults->texts[fault];
        if (!texts) continue;
        g_autoptr(GString) list = g_string_new(NULL);
        for (guint i = 0; i < MIN(texts->len, MOST_NAMED); i++)
            g_string_append_printf(list, "%s\"%s\"", i ? ", " : "", excerpt(texts->pdata[i]).text);
        if (texts->len > MOST_NAMED)
            g_string_append_printf(list, " and %u more", texts->len - MOST_NAMED);
        notice(notices, "warning: %s %s; %s", MESSAGES[fault][0], list->str, MESSAGES[fault][1]);
    }
}

void text_faults_clear(TextFaults *faults) {
    for (int fault = 0; fault < TEXT_FAULT_COUNT; fault++)
        g_clear_pointer(&faults->texts[fault], g_ptr_array_unref);
}
