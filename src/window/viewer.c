#include "viewer.h"

#include "core/controller/player.h"
#include "core/controller/pointer.h"
#include "documents/documents.h"
#include "io/lesson_file.h"
#include "say.h"

#include <string.h>

#define PRESENTATION_SCALE 1.5

enum { THREAD_POLL = 25 }; /* milliseconds */

static double seconds(void) { return (double)g_get_monotonic_time() / G_USEC_PER_SEC; }

static void fit_to_window(Viewer *viewer) {
    const Display *display = &viewer->display;
    double scale = display->scale;
    /* A presentation has the same proportions on any screen. Its scale is 1.5 at 1280×720, and goes
     * in quarters. */
    if (viewer->controller->presents)
        scale = fmax(scale, floor(4 * PRESENTATION_SCALE *
                                  fmin(display->width / 1280.0, display->height / 720.0)) /
                                4);
    if (renderer_resize(&viewer->renderer, display->width, display->height, scale))
        arrfree(viewer->gui.ui.draw_list.painted); /* so all widgets are painted again */
}

static void toggle_full_screen(Viewer *viewer) {
    bool full = viewer->controller->front_end.full_screen;
    if (SDL_SetWindowFullscreen(viewer->display.window, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP) !=
        0)
        say(viewer->controller, NOTE_WARNING, "Full screen is not available: %s", SDL_GetError());
}

void viewer_catch_up(Viewer *viewer) {
    Controller *controller = viewer->controller;
    const Document *document = current_document(&viewer->documents);
    controller_tick(controller, seconds());
    controller->front_end = (FrontEnd){.scale = viewer->renderer.stage.scale,
                                       .full_screen = SDL_GetWindowFlags(viewer->display.window) &
                                                      SDL_WINDOW_FULLSCREEN,
                                       .has_file = document->origin.path,
                                       .is_imported = document->origin.source,
                                       .can_read_again = document->import.bytes};
}

void viewer_pass(Viewer *viewer, Input input) {
    Renderer *renderer = &viewer->renderer;
    if (input.kind == INPUT_NONE) fit_to_window(viewer);
    viewer_catch_up(viewer);
    Box screen = {0, 0, renderer->quads.gpu.width / renderer->stage.scale,
                  renderer->quads.gpu.height / renderer->stage.scale};
    if (controller_show(viewer->controller, figure_box(&viewer->gui, screen)))
        stage_follow(&renderer->stage);
    bool was_on_handle = viewer->gui.on_handle;
    interface_pass(&viewer->gui, renderer->type, screen, input, stage_is_exact(&renderer->stage));
    SDL_Cursor *cursor = viewer->cursors[viewer->gui.on_handle];
    if (viewer->gui.on_handle != was_on_handle && cursor) SDL_SetCursor(cursor);
    Request request = controller_take_request(viewer->controller);
    if (request == REQUEST_FULL_SCREEN) toggle_full_screen(viewer);
    else dialogs_answer_request(&viewer->gui.dialogs, request);
}

/* Takes over the teacher's own lesson, if there is one. */
static void start_lesson(Viewer *viewer, const ViewerOptions *options, Lesson *own) {
    const Origin *origin = &options->lesson_origin;
    if (own)
        adopt_lesson(&viewer->documents, own,
                     (Origin){g_strdup(origin->path), origin->digest, NULL});
    int named =
        options->lesson ? lesson_with_key(&viewer->controller->built_ins, options->lesson) : -1;
    if (named >= 0) lesson_open(viewer->controller, named);
    else if (options->starts_lesson) lesson_start(viewer->controller);
}

Viewer *viewer_new(const Scene *scene, const ViewerOptions *options, GError **error) {
    Viewer *viewer = g_new0(Viewer, 1);
    g_autoptr(Lesson) own = options->own_lesson;
    if (!display_open(&viewer->display, options->width, options->height, options->scale, error)) {
        display_close(&viewer->display);
        g_free(viewer);
        return NULL;
    }
    viewer->controller = controller_new(scene, built_ins_load());
    viewer->controller->presents = options->presents;
    viewer->documents = documents_new(viewer->controller);
    viewer->cursors[0] = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_ARROW);
    viewer->cursors[1] = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_HAND);
    renderer_init(&viewer->renderer, viewer->controller);
    interface_init(&viewer->gui, &viewer->documents);
    viewer_catch_up(viewer);
    open_launched(&viewer->documents, options);
    /* A file with several features is not read until the user has chosen one. */
    if (options->postponed) dialogs_open_import(&viewer->gui.dialogs, import_of_launch(options));
    start_lesson(viewer, options, g_steal_pointer(&own));
    viewer_pass(viewer, (Input){.kind = INPUT_NONE});
    return viewer;
}

void viewer_free(Viewer *viewer) {
    student_autosave(&viewer->documents, AT_ONCE);
    lesson_autosave(&viewer->documents, AT_ONCE);
    documents_autosave(&viewer->documents, AT_ONCE);
    SDL_HideWindow(viewer->display.window); /* the threads may take a moment to stop */
    documents_clear(&viewer->documents);
    interface_clear(&viewer->gui);
    renderer_clear(&viewer->renderer);
    controller_free(viewer->controller);
    text_clear(&viewer->dropped);
    for (size_t i = 0; i < G_N_ELEMENTS(viewer->cursors); i++) SDL_FreeCursor(viewer->cursors[i]);
    display_close(&viewer->display);
    g_free(viewer);
}

/* "NC-MV", "NC-MV and CC-MV" or "6 families". */
static void families_shown_name(const Scene *scene, Text *text) {
    int count = scene_family_count(scene);
    if (count > 2) text_append(text, "%d families", count);
    for (int k = 0; count <= 2 && k < count; k++)
        text_append(text, "%s%s", k ? " and " : "", family_name(scene_family(scene, k)).text);
}

static void update_title(Viewer *viewer) {
    const Scene *scene = &viewer->controller->scene;
    AUTO_TEXT families = {0};
    families_shown_name(scene, &families);
    bool unsaved = lesson_is_unsaved(&viewer->documents);
    g_autofree char *lesson =
        unsaved || viewer->controller->author.open
            ? g_strconcat(unsaved ? "*" : "", lesson_title(viewer->controller->author.lesson),
                          " - ", NULL)
            : g_strdup("");
    g_autofree char *title = g_strdup_printf(
        "%s%s%s%s%s%s - sphbary", lesson, has_unsaved_edits(&viewer->documents) ? "*" : "",
        scene->name, edited_mark(viewer->controller), *scene->name ? " - " : "", families.chars);
    if (strcmp(title, SDL_GetWindowTitle(viewer->display.window)) != 0)
        SDL_SetWindowTitle(viewer->display.window, title);
}

static bool paint_controls(Viewer *viewer) {
    Renderer *renderer = &viewer->renderer;
    cairo_region_t *changes = draw_list_changes(&viewer->gui.ui.draw_list, renderer->stage.scale);
    bool changed = !cairo_region_is_empty(changes);
    if (changed) {
        cairo_t *cr = layer_begin(&renderer->controls, changes);
        cairo_scale(cr, renderer->stage.scale, renderer->stage.scale);
        AUTO(painter_clear) Painter painter = painter_new(cr, renderer->type);
        draw_list_paint(&viewer->gui.ui.draw_list, &painter, renderer->stage.scale);
        layer_end(&renderer->controls, cr);
    }
    cairo_region_destroy(changes);
    return changed;
}

void viewer_step(Viewer *viewer) {
    pointer_follow(viewer->controller);
    viewer_catch_up(viewer); /* a new message's time runs from the present */
    dialogs_follow_work(&viewer->gui.dialogs);
    viewer_pass(viewer, (Input){.kind = INPUT_NONE});
    bool changed = renderer_prepare(&viewer->renderer);
    changed |= paint_controls(viewer);
    if (changed || viewer->exposed) {
        renderer_draw(&viewer->renderer);
        SDL_GL_SwapWindow(viewer->display.window);
        viewer->frames++;
    }
    update_title(viewer);
    viewer->exposed = false;
    student_autosave(&viewer->documents, WHEN_DUE);
    lesson_autosave(&viewer->documents, WHEN_DUE);
    documents_autosave(&viewer->documents, WHEN_DUE);
}

static bool has_work(const Viewer *viewer) {
    return viewer->controller->flight.flies || viewer->controller->player.playing ||
           !stage_is_exact(&viewer->renderer.stage);
}

bool viewer_is_resting(const Viewer *viewer) {
    return !has_work(viewer) && !dialogs_await_work(&viewer->gui.dialogs);
}

int viewer_timeout(const Viewer *viewer) {
    const Ui *ui = &viewer->gui.ui;
    if (has_work(viewer)) return 0;
    if (dialogs_await_work(&viewer->gui.dialogs)) return THREAD_POLL;
    double due = controller_due(viewer->controller);
    if (viewer->documents.autosave_due > 0) due = fmin(due, viewer->documents.autosave_due);
    if (viewer->documents.lesson.autosave_due > 0)
        due = fmin(due, viewer->documents.lesson.autosave_due);
    if (viewer->documents.student.autosave_due > 0)
        due = fmin(due, viewer->documents.student.autosave_due);
    if (ui->tip && !ui->tip_shown) due = fmin(due, (double)ui->tip_time / G_USEC_PER_SEC);
    double wait = (due - seconds()) * 1000 + 1;
    return wait > G_MAXINT ? -1 : (int)fmax(0, wait);
}
