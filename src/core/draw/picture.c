#include "picture.h"

#include <stdarg.h>
#include <stdio.h>

Pane *picture_add_pane(Picture *picture, Family family, Word title) {
    Pane *pane = &picture->panes[picture->pane_count++];
    bool glass = picture->variant->traits & IS_SPATIAL;
    *pane = (Pane){.title = title,
                   .family = family,
                   .vertex = picture->scene.vertex,
                   .glass = glass,
                   .tinted = !glass};
    return pane;
}

Pane *picture_add_cell(Picture *picture, Cell cell, Word quantity) {
    Pane *pane = picture_add_pane(picture, cell.family,
                                  word("%s, %s", quantity.text, family_name(cell.family).text));
    pane->vertex = cell.vertex;
    pane->quantity = pane->heads[1] = quantity;
    return pane;
}

void note_add(Picture *picture, NoteKind kind, const char *format, ...) {
    if (picture->note_count == MOST_NOTES || picture->is_silent) return;
    Note *note = &picture->notes[picture->note_count++];
    note->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note->text, sizeof note->text, format, arguments);
    va_end(arguments);
}
