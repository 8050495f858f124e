/* Text fields. A field at rest only shows its caller's text. The one that is being typed in uses
 * the Ui's single Editor, which holds a copy until the text is confirmed. */
#pragma once

#include "ui.h"

typedef enum {
    FIELD_RIGHT = 1, /* aligned to the right while at rest */
    /* It takes the keyboard whenever no other control has it, and reports each change. */
    FIELD_GRABS = 2,
    /* It reports each change, and on Esc the first text again. All of that is one step to undo. */
    FIELD_LIVE = 4,
    FIELD_HINTS = 8, /* what is shown is a grey hint, in place of an empty text */
    /* For a live field with text that would be a pity to lose. It starts with nothing selected, and
     * Esc keeps what was typed. It wraps if it is higher than a row. A change that the caller does
     * not accept is taken back. */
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

/* For the field in which typing has ended in this pass: it goes on, with the caret where it was. */
void ui_resume_typing(Ui *ui, const char *name);
