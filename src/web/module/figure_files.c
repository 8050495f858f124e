#include "figure_files.h"

#include "core/controller/exporting.h"
#include "core/draw/composition.h"
#include "core/draw/full_caption.h"
#include "core/export/embedding.h"
#include "core/export/svg.h"
#include "report.h"
#include "surfaces.h"

/* All that the file depends on. */
typedef struct {
    Scene scene; /* it borrows the controller's shapes */
    Framing framing;
    bool has_pixels;
} Figure;

/* The picture is kept, so that the file need not search again for what the preview has found. */
static Picture picture;
static Figure previewed; /* it holds references to its shapes */

static Figure figure_of(const Controller *controller) {
    Figure figure = {exporting_scene(controller), exporting_framing(controller),
                     controller->exporting.has_pixels};
    scene_forget_unshown(&figure.scene, figure.framing, figure.has_pixels);
    return figure;
}

static Viewport fit(const Figure *figure, bool in_pixels) {
    picture_update(&picture, &figure->scene, (Box){0, 0, 1, 1}, false);
    return viewport_fit(&picture, &(Canvas){.calls = &WEB_CANVAS}, in_pixels, figure->framing);
}

static bool check_size(Viewport viewport, Text *reason) {
    if (viewport_check(viewport, reason)) return true;
    text_prepend(reason, "The picture is too large: ");
    return REFUSE(reason, "the dpi.");
}

static bool check(const Controller *controller, Viewport viewport, Text *reason) {
    const char *problem = exporting_problem(controller);
    return problem ? REFUSE(reason, "%s", problem) : check_size(viewport, reason);
}

static void draw(Layer layer, Viewport viewport, bool transparent) {
    Canvas canvas = {.calls = &WEB_CANVAS};
    host_begin_layer(layer, (int)ceil(viewport.size.x), (int)ceil(viewport.size.y), 1);
    viewport_draw(&canvas, &picture, viewport, transparent);
    arrfree(canvas.path);
}

void figure_forget_preview(void) {
    scene_clear(&previewed.scene);
    picture_clear(&picture);
    picture = (Picture){0};
}

static bool is_previewed(const Figure *figure) {
    return previewed.scene.shape && scene_equal(&figure->scene, &previewed.scene) &&
           figure->has_pixels == previewed.has_pixels &&
           figure->framing.transparent == previewed.framing.transparent &&
           point_distance(figure->framing.window, previewed.framing.window) == 0;
}

bool figure_preview(const Controller *controller, int pixels, Text *json) {
    Figure figure = figure_of(controller);
    if (is_previewed(&figure)) return false;
    scene_assign(&previewed.scene, &figure.scene);
    previewed = figure;
    AUTO_TEXT problem = {0};
    AUTO_TEXT warnings = {0};
    AUTO_TEXT caption = {0};
    check_size(fit(&figure, figure.has_pixels), &problem);
    Word size = export_size_name(&picture, &(Canvas){.calls = &WEB_CANVAS}, figure.has_pixels,
                                 figure.framing);
    Viewport viewport = fit(&figure, false);
    double factor = pixels / fmax(viewport.size.x, viewport.size.y);
    viewport.size = (Point){viewport.size.x * factor, viewport.size.y * factor};
    viewport.scale *= factor;
    viewport.in_pixels = true;
    draw(LAYER_PREVIEW, viewport, figure.framing.transparent);
    warnings_write(&picture, &warnings);
    caption_write(&picture, &caption);
    text_append(json, "{");
    report_member(json, "problem", problem.chars);
    report_member(json, "warnings", warnings.chars);
    report_member(json, "caption", caption.chars);
    text_append(json, "\"size\":\"%s\"}", size.text);
    return true;
}

static Text block_of(const Controller *controller, const Figure *figure) {
    return controller->exporting.omits_scene ? (Text){0}
                                             : embedded_block(&figure->scene, figure->framing);
}

bool figure_write_svg(const Controller *controller, Text *svg, Text *reason) {
    Figure figure = figure_of(controller);
    Viewport viewport = fit(&figure, false);
    if (!check(controller, viewport, reason)) return false;
    AUTO_TEXT block = block_of(controller, &figure);
    svg_write(&picture, viewport,
              (SvgOptions){web_run_width, WEB_CANVAS.outline_text, figure.framing.transparent,
                           block.chars},
              svg);
    return true;
}

bool figure_draw_pixels(const Controller *controller, Text *reason) {
    Figure figure = figure_of(controller);
    Viewport viewport = fit(&figure, true);
    if (!check(controller, viewport, reason)) return false;
    draw(LAYER_EXPORT, viewport, figure.framing.transparent);
    return true;
}

void figure_finish_png(const Controller *controller, const char *png, size_t size, Text *whole) {
    Figure figure = figure_of(controller);
    AUTO_TEXT block = block_of(controller, &figure);
    int dpi = recorded_dpi(&figure.scene, figure.framing);
    Insertion insertions[] = {dpi ? png_resolution_chunk(dpi) : (Insertion){.place = 0},
                              block.chars ? png_scene_chunks(png, size, block.chars)
                                          : (Insertion){.place = 0}};
    size_t done = 0;
    for (Insertion *next = insertions; next < insertions + COUNT_OF(insertions); next++) {
        AUTO_TEXT bytes = next->bytes;
        if (!bytes.chars || next->place > size) continue;
        text_append_bytes(whole, png + done, next->place - done);
        text_append_bytes(whole, bytes.chars, text_size_in_bytes(bytes));
        done = next->place;
    }
    text_append_bytes(whole, png + done, size - done);
}

void figure_draw_still(const Scene *scene, Text *caption) {
    draw(LAYER_EXPORT, fit(&(Figure){*scene, STILL_FRAMING, true}, true), false);
    caption_write(&picture, caption);
}
