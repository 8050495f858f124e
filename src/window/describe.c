/* With SPHBARY_DESCRIBE=FILE, the window keeps a description of what it shows in that file, so that
 * tests can find a control by its text and know when the picture is at rest. */
#include "app.h"

#include "io/scene_file.h"

#include <glib/gstdio.h>

static json_t *describe_box(Box box) {
    return json_pack("[ffff]", box.x, box.y, box.width, box.height);
}

static json_t *describe_texts(const App *app) {
    json_t *texts = json_array();
    const GArray *marks = app->ui.marks.listed;
    for (guint i = 0; i < marks->len; i++) {
        const Mark *mark = &g_array_index(marks, Mark, i);
        if (mark->text)
            json_array_append_new(texts,
                                  json_pack("{s:s, s:o, s:i}", "text", mark->text, "box",
                                            describe_box(mark->box), "depth", (int)mark->depth));
    }
    return texts;
}

void describe_frame(const App *app, const char *path) {
    const Picture *picture = &app->renderer.picture;
    json_t *panes = json_array();
    json_t *notes = json_array();
    for (int i = 0; i < picture->pane_count; i++)
        json_array_append_new(panes, describe_box(picture->panes[i].lens.box));
    for (int i = 0; i < picture->note_count; i++)
        json_array_append_new(notes, json_string(picture->notes[i].text));
    g_autofree char *scene = scene_to_json(&app->scene);
    bool resting = !app->flight_start && !claims_pending(app) && renderer_is_exact(&app->renderer);
    g_autoptr(json_t) root =
        json_pack("{s:I, s:I, s:b, s:f, s:[ff], s:o, s:o, s:o, s:s}", "frames",
                  (json_int_t)app->frames, "syncs", (json_int_t)app->syncs, "resting", resting,
                  "scale", app->renderer.scale, "pointer", app->pointer.x, app->pointer.y, "panes",
                  panes, "notes", notes, "texts", describe_texts(app), "scene", scene);
    g_autofree char *draft = g_strconcat(path, ".new", NULL);
    glFinish();
    if (json_dump_file(root, draft, 0) == 0) (void)g_rename(draft, path);
}
