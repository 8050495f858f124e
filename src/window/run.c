#include "run.h"

#include "describe.h"
#include "events.h"

bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error) {
    Viewer *viewer = viewer_new(scene, options, error);
    if (!viewer) return false;
    const char *description = g_getenv("SPHBARY_DESCRIBE");
    GError **refusal = &viewer->renderer.quads.error;
    while (!viewer_quits(viewer) && !*refusal) {
        viewer_step(viewer);
        if (description) describe_frame(viewer, description);
        if (viewer_quits(viewer)) break; /* the last export has been written */
        SDL_Event event;
        for (int more = SDL_WaitEventTimeout(&event, viewer_patience(viewer)); more;
             more = SDL_PollEvent(&event))
            viewer_handle(viewer, &event);
    }
    viewer_confirm_typing(viewer);
    bool succeeded = !*refusal;
    if (!succeeded) g_propagate_error(error, g_steal_pointer(refusal));
    viewer_free(viewer);
    return succeeded;
}
