#include "run.h"

#include "io/scene_file.h"
#include "viewer.h"

#include <glib/gstdio.h>

static json_t *describe_box(Box box) {
    return json_pack("[ffff]", box.x, box.y, box.width, box.height);
}

static json_t *describe_texts(const Viewer *viewer) {
    json_t *texts = json_array();
    const DrawItem *items = viewer->gui.ui.draw_list.listed;
    for (size_t i = 0; i < arrlenu(items); i++) {
        const DrawItem *item = &items[i];
        if (item->text)
            json_array_append_new(texts,
                                  json_pack("{s:s, s:o, s:i}", "text", item->text, "box",
                                            describe_box(item->box), "depth", (int)item->depth));
    }
    return texts;
}

/* With SPHBARY_DESCRIBE=FILE, the window keeps a description of what it shows in that file, as
 * JSON. Tests use it to find a control by its text, and to know when the picture is at rest. */
static void describe_frame(const Viewer *viewer, const char *path) {
    const Picture *picture = &viewer->controller->picture;
    json_t *panes = json_array();
    json_t *notes = json_array();
    for (int i = 0; i < picture->pane_count; i++)
        json_array_append_new(panes, describe_box(picture->panes[i].lens.box));
    for (int i = 0; i < picture->note_count; i++)
        json_array_append_new(notes, json_string(picture->notes[i].text));
    g_autofree char *scene = scene_to_json(&viewer->controller->scene);
    g_autoptr(json_t) root =
        json_pack("{s:I, s:I, s:b, s:f, s:[ff], s:o, s:o, s:o, s:s}", "frames",
                  (json_int_t)viewer->frames, "syncs", (json_int_t)viewer->syncs, "resting",
                  viewer_is_resting(viewer), "scale", viewer->renderer.stage.scale, "pointer",
                  viewer->controller->pointer.x, viewer->controller->pointer.y, "panes", panes,
                  "notes", notes, "texts", describe_texts(viewer), "scene", scene);
    const Ui *ui = &viewer->gui.ui;
    json_object_set_new(root, "focus", describe_box(ui->focus.at[ui->live].box));
    g_autofree char *draft = g_strconcat(path, ".new", NULL);
    glFinish();
    if (json_dump_file(root, draft, 0) == 0) (void)g_rename(draft, path);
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
