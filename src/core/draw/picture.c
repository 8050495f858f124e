#include "picture.h"

#include <stdarg.h>
#include <stdio.h>

enum { LONG_COAST = 200 }; /* vertices */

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

const Surveyed *picture_lowest(const Picture *picture) {
    const Surveyed *lowest = picture->surveyed;
    for (const Surveyed *each = lowest; each < picture->surveyed + picture->survey_count; each++)
        if (each->survey.low.value < lowest->survey.low.value || isnan(lowest->survey.low.value))
            lowest = each;
    return lowest;
}

const Surveyed *picture_least_sum(const Picture *picture) {
    const Surveyed *least = picture->surveyed;
    for (const Surveyed *each = least; each < picture->surveyed + picture->survey_count; each++)
        if (each->least_sum.value < least->least_sum.value) least = each;
    return least;
}

void note_add(Picture *picture, NoteKind kind, const char *format, ...) {
    if (picture->note_count == MOST_NOTES) return;
    Note *note = &picture->notes[picture->note_count++];
    note->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note->text, sizeof note->text, format, arguments);
    va_end(arguments);
}

ReplayCache *picture_replay(Picture *picture) {
    return picture->allowance > 0 && picture->scene.shape->count >= LONG_COAST ? &picture->replay
                                                                               : NULL;
}

bool minimum_is_due(Picture *picture, Minimum *minimum, Family family) {
    if (minimum->standing.sure && minimum->shape == picture->scene.shape &&
        family_equal(minimum->family, family))
        return false;
    shape_release(minimum->shape);
    minimum->shape = shape_retain(picture->scene.shape);
    minimum->family = family;
    minimum->standing = picture_standing(picture);
    return true;
}
