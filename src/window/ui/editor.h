/* Text fields. */
#pragma once

#include "ui.h"

typedef enum {
    FIELD_RIGHT = 1, /* aligned to the right while at rest */
    FIELD_GRABS =
        2, /* takes the keyboard whenever no other control has it, and reports each change */
    FIELD_LIVE = 4,  /* reports each change, and on Esc the first text again; one step to undo */
    FIELD_HINTS = 8, /* what is shown only stands in for an empty text */
    /* For a live field whose text is dear: it starts unselected, and Esc keeps what was typed. It
     * wraps if it is higher than a row, and takes back a change that the caller did not accept. */
    FIELD_PROSE = 16
} FieldFlags;

/* Free it with g_free. */
Editor *editor_new(void);

/* Shows `shown`, and edits `exact` when clicked or reached by Tab. Returns the new text once it has
 * changed and is confirmed, by Enter, Tab or a click elsewhere; else null. It lasts until the next
 * pass. */
const char *ui_field(Ui *ui, Box box, const char *name, const char *shown, const char *exact,
                     FieldFlags flags);

bool ui_is_typing_in(const Ui *ui, const char *name);

/* Editing starts there in the next pass. */
void ui_type_in(Ui *ui, const char *name);
