#include "conflict.h"

#include "io/report.h"
#include "window/ui/focus.h"
#include "window/ui/widgets.h"

ConflictAnswer conflict_dialog(Ui *ui, const char *path) {
    bool closed;
    Box inside = ui_dialog(ui, "The file has changed", 480, 170, &closed);
    Box buttons = cut_bottom(&inside, ROW_HEIGHT);
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *text =
        g_strdup_printf("Another window or program has changed “%s” since it was opened or saved "
                        "here. Replacing it loses those changes.",
                        excerpt(name).text);
    ui_paragraph(ui, &inside, UI_VERBATIM(INK), text);
    if (ui_button(ui, cut_right(&buttons, 90), "Save as…", BUTTON_MAIN, NULL) ||
        focus_take_default(ui))
        return CONFLICT_SAVE_AS;
    if (ui_button(ui, cut_right(&buttons, 90), "Replace", BUTTON_PLAIN, NULL))
        return CONFLICT_REPLACE;
    return ui_button(ui, cut_right(&buttons, 90), "Cancel", BUTTON_PLAIN, NULL) || closed
               ? CONFLICT_CANCEL
               : CONFLICT_OPEN;
}
