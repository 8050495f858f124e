/* The bytes of a file or a pasted text that was opened. They are kept so that "Read as…" can
 * read them again with other options, even if the file has changed or gone. */
#pragma once

#include "window/run.h"

typedef struct {
    GBytes *bytes; /* null if there is none */
    char *source;  /* its path, or what else to call it */
    bool is_file;
    /* How it was last read, and the other ways. */
    int part;
    char *columns;
    bool is_table;
    Choices choices;
} Import;

Import import_new(GBytes *bytes, const char *source, bool is_file);
Import import_of_launch(const ViewerOptions *options);
Import import_copy(const Import *import);
void import_clear(Import *import);

/* Loads it, and records the options and the choices, whether or not that succeeds. */
bool import_read(Import *import, LoadOptions options, Scene *scene, LoadReport *report,
                 GError **error);

/* Whether there is another way to read it. */
bool import_has_choices(const Import *import);
