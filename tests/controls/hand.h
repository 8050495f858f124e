/* A hand on the controls, with no display. */
#pragma once

#include "controller/user.h"
#include "core/controls/controls.h"

#include <string.h>

#define DESCRIBED(name, it) AUTO(controls_clear) Controls name = controls_describe(it)

/* A field in the table of vertices is looked for in that line. */
static inline const Control *control_named(Controls *controls, const char *name, int line) {
    const Control *control = controls_find(controls, name, line);
    if (!control) fail_msg("there is no control named %s", name);
    return control;
}

static inline void type_in_line(Controller *it, const char *name, int line, const char *typed) {
    DESCRIBED(controls, it);
    controls_use(it, control_action(control_named(&controls, name, line), -1), typed);
    settle(it);
}

static inline void type_in(Controller *it, const char *name, const char *typed) {
    type_in_line(it, name, -1, typed);
}
static inline void push(Controller *it, const char *name) { type_in(it, name, NULL); }

/* -1 if it has no choice with that label. */
static inline int choice_labelled(const Control *control, const char *label) {
    for (int k = 0; k < arrlen(control->choices); k++)
        if (strcmp(control->choices[k].label, label) == 0) return k;
    return -1;
}

static inline void choose(Controller *it, const char *name, const char *label) {
    DESCRIBED(controls, it);
    const Control *control = control_named(&controls, name, -1);
    if (choice_labelled(control, label) < 0) fail_msg("%s does not offer %s", name, label);
    controls_use(it, control_action(control, choice_labelled(control, label)), NULL);
    settle(it);
}

static inline Word label_of(const Controller *it, const char *name) {
    DESCRIBED(controls, it);
    return shortened(control_named(&controls, name, -1)->label);
}

static inline bool has_control(const Controller *it, const char *name) {
    DESCRIBED(controls, it);
    return controls_find(&controls, name, -1);
}
