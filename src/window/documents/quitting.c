/* What has to be asked about before the window closes. */
#include "documents.h"

Risk work_at_risk(Documents *documents) {
    const Controller *controller = documents->controller;
    scene_clear(&documents->autosaved); /* so that a write that has failed is tried again */
    documents_autosave(documents, AT_ONCE);
    if (!lesson_autosave(documents, AT_ONCE))
        return (Risk){"Your lesson is not saved, and could not be autosaved.", true};
    if (!in_lesson(controller) && current_document(documents)->autosave.is_behind)
        return (Risk){"Your changes are not saved, and could not be autosaved.",
                      !drafting(controller)};
    for (guint i = 0; i < documents->list->len; i++)
        if (g_array_index(documents->list, Document, i).autosave.is_behind)
            return (Risk){in_lesson(controller) || making(controller)
                              ? "Your changes from before the lesson are not saved, and could not "
                                "be autosaved. Leave the lesson to save them."
                              : "Your changes to an earlier polygon are not saved, and could not "
                                "be autosaved. Undo leads back to it.",
                          false};
    student_autosave(documents, AT_ONCE);
    if (documents->student.is_at_risk)
        return (Risk){"Your work in the lesson could not be autosaved. “Save my work” keeps it.",
                      false};
    if (arrlen(controller->draft.corners) > 0)
        return (Risk){"The polygon that you are drawing is not finished.", false};
    if (arrlen(controller->refusals) > 0)
        return (Risk){"A text that you typed was refused. It is still in its field, in red.",
                      false};
    return (Risk){0};
}
