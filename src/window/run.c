#include "run.h"

#include "core/base/decimal.h"
#include "io/scene_file.h"
#include "viewer.h"

#include <glib/gstdio.h>

static void describe_box(Text *json, const char *lead, Box box) {
    text_append(json, "%s[%s,%s,%s,%s]", lead, decimal(box.x).text, decimal(box.y).text,
                decimal(box.width).text, decimal(box.height).text);
}

static void describe_texts(const Viewer *viewer, Text *json) {
    const DrawItem *items = viewer->gui.ui.draw_list.listed;
    text_append(json, ",\"texts\":[");
    for (size_t i = 0, written = 0; i < arrlenu(items); i++) {
        if (!items[i].text) continue;
        text_append(json, "%s{\"depth\":%d,\"text\":", written++ ? "," : "", (int)items[i].depth);
        text_append_quoted(json, items[i].text);
        describe_box(json, ",\"box\":", items[i].box);
        text_append(json, "}");
    }
    text_append(json, "]");
}

static void describe_picture(const Picture *picture, Text *json) {
    text_append(json, ",\"panes\":[");
    for (int i = 0; i < picture->pane_count; i++)
        describe_box(json, i ? "," : "", picture->panes[i].lens.box);
    text_append(json, "],\"notes\":[");
    for (int i = 0; i < picture->note_count; i++) {
        if (i > 0) text_append(json, ",");
        text_append_quoted(json, picture->notes[i].text);
    }
    text_append(json, "]");
}

/* With SPHBARY_DESCRIBE=FILE, the window keeps a description of what it shows in that file, as
 * JSON. Tests use it to find a control by its text, and to know when the picture is at rest. */
static void describe_frame(const Viewer *viewer, const char *path) {
    const Controller *controller = viewer->controller;
    const Ui *ui = &viewer->gui.ui;
    g_autofree char *scene = scene_to_json(&controller->scene);
    AUTO_TEXT json = {0};
    text_append(&json, "{\"frames\":%ld,\"syncs\":%ld,\"resting\":%s,\"scale\":%s,",
                (long)viewer->frames, (long)viewer->syncs,
                viewer_is_resting(viewer) ? "true" : "false",
                decimal(viewer->renderer.stage.scale).text);
    text_append(&json, "\"pointer\":[%s,%s],\"scene\":", decimal(controller->pointer.x).text,
                decimal(controller->pointer.y).text);
    text_append_quoted(&json, scene);
    describe_box(&json, ",\"focus\":", ui->focus.at[ui->live].box);
    describe_picture(&controller->picture, &json);
    describe_texts(viewer, &json);
    text_append(&json, "}");
    glFinish();
    g_autofree char *draft = g_strconcat(path, ".new", NULL);
    if (g_file_set_contents_full(draft, json.chars, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL))
        (void)g_rename(draft, path);
}

bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error) {
    Viewer *viewer = viewer_new(scene, options, error);
    if (!viewer) return false;
    const char *description = g_getenv("SPHBARY_DESCRIBE");
    GError **shader_error = &viewer->renderer.quads.error;
    while (!viewer_quits(viewer) && !*shader_error) {
        viewer_step(viewer);
        if (description) describe_frame(viewer, description);
        if (viewer_quits(viewer)) break; /* the last export has been written */
        SDL_Event event;
        for (int more = SDL_WaitEventTimeout(&event, viewer_timeout(viewer)); more;
             more = SDL_PollEvent(&event))
            viewer_handle(viewer, &event);
    }
    viewer_confirm_typing(viewer);
    bool succeeded = !*shader_error;
    if (!succeeded) g_propagate_error(error, g_steal_pointer(shader_error));
    viewer_free(viewer);
    return succeeded;
}
