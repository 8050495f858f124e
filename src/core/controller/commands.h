/* The commands. Keys, buttons and the help all come from this one table. */
#pragma once

#include "controller.h"

typedef enum {
    REPEATS = 1 << 0,      /* while its key is held; only for what another key reverses */
    ANYWHERE = 1 << 1,     /* its keys work even in a dialog or a text field */
    ENDS_TYPING = 1 << 2,  /* what is being typed is confirmed first */
    ALWAYS_TRIES = 1 << 3, /* it runs even if disabled: to end a drag, or to say why not */
    /* A command with one of these has its keys only in that mode, where it takes them from any
     * other. */
    IN_LESSON = 1 << 4,
    IN_DRAFT = 1 << 5,
    IN_MAKING = 1 << 6,
    /* Only that front end has it. The other leaves its keys alone. */
    ON_DESKTOP = 1 << 7,
    ON_PAGE = 1 << 8
} CommandFlag;

/* An entry with no name is only a line of the help: a gesture, or without keys a heading. */
typedef struct {
    const char *name;
    const char *keys; /* between spaces, such as "Ctrl+Shift+Z Ctrl+Y", "PageUp" or "["; or null */
    void (*run)(Controller *controller, int argument);
    int argument;
    unsigned flags;
    bool (*enabled)(const Controller *controller); /* null if it always is */
    const char *tip;
    struct {
        const char *keys, *text; /* the text is null if another entry's line covers it */
    } help;
} Command;

/* In the order of the help. */
extern const Command COMMANDS[];
extern const int COMMAND_COUNT;

/* These give null if there is none. A key is spelt as in `keys`. */
const Command *command_named(const char *name);
const Command *command_of_key(const char *key, const Controller *controller);

/* Whether this front end has it at all; and whether it can act now. */
bool command_is_offered(const Command *command, const Controller *controller);
bool command_enabled(const Command *command, const Controller *controller);
void command_run(const Command *command, Controller *controller);
