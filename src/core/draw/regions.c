#include "regions.h"

#include "core/field/spans.h"
#include "core/trace/contour.h"
#include "outline.h"
#include "ramp_style.h"

static RefinedMesh refined_mesh_for(const Pane *pane, int layer) {
    const Ramp *ramp = &pane->ramp;
    double levels[2 * MAX_BANDS + MOST_PRINT_LINES + NEGATIVE_GRADES];
    int count = 0;
    for (int i = 0; i < ramp->bands.count; i++) {
        if (ramp->kind != RAMP_STEPS || i > 0) levels[count++] = ramp->bands.at[i].low;
        if (ramp->kind != RAMP_STEPS) levels[count++] = ramp->bands.at[i].high;
    }
    for (int i = 0; ramp->kind == RAMP_STEPS && i < ramp->print_line_count; i++)
        levels[count++] = ramp->print_lines[i];
    for (int i = 0; ramp->marks_negative && i < NEGATIVE_GRADES; i++)
        levels[count++] = ramp_negative_grade(&pane->ramp, i).level;
    TraceDetail detail = detail_for_lens(&pane->lens);
    return refined_mesh_new(&pane->layers[layer],
                            ramp->kind == RAMP_BLEND ? detail
                                                     : survey_seeded(&pane->surveys[layer], detail),
                            levels, count);
}

/* Adds the region where the quantity is at the level or above to the path. */
static void add_above(Canvas *canvas, const Lens *lens, const RefinedMesh *refined, double level) {
    AUTO(contour_clear) Contour contour = contour_trace(refined, level);
    pen_rings(canvas, lens, contour.rings);
}

static void remove_above(Canvas *canvas, const Lens *lens, const RefinedMesh *refined,
                         double level) {
    AUTO(contour_clear) Contour contour = contour_trace(refined, level);
    pen_holes(canvas, lens, contour.rings);
}

/* Each step covers everything above it too, and lies under the next: there is no seam to show. */
static void draw_steps(Canvas *canvas, const Pane *pane, const RefinedMesh *refined) {
    for (int i = 0; i < pane->ramp.bands.count; i++) {
        add_above(canvas, &pane->lens, refined, i == 0 ? -DBL_MAX : pane->ramp.bands.at[i].low);
        pen_fill(canvas, pane->ramp.colours[i]);
    }
}

static void draw_negative(Canvas *canvas, const Pane *pane, const RefinedMesh *refined,
                          double least) {
    for (int i = 0; i < NEGATIVE_GRADES && least < ramp_negative_grade(&pane->ramp, i).level; i++) {
        add_above(canvas, &pane->lens, refined, -DBL_MAX);
        remove_above(canvas, &pane->lens, refined, ramp_negative_grade(&pane->ramp, i).level);
        pen_stipple(canvas, pane->lens.box, ramp_negative_grade(&pane->ramp, i));
    }
}

/* The stroke along its middle keeps a band unbroken where it gets thin. */
static void draw_band(Canvas *canvas, const Lens *lens, const RefinedMesh *refined, Band band,
                      Colour colour) {
    if (band.low < band.high) {
        add_above(canvas, lens, refined, band.low);
        remove_above(canvas, lens, refined, band.high);
    }
    pen_fill(canvas, colour);
    AUTO(contour_clear) Contour middle = contour_trace(refined, (band.low + band.high) / 2);
    pen_lines(canvas, lens, middle.lines, false);
    pen_stroke(canvas, colour, THINNEST_BAND, LINE_SOLID);
}

static void draw_level(Canvas *canvas, const Lens *lens, const RefinedMesh *refined, double level,
                       Stroke stroke) {
    AUTO(contour_clear) Contour contour = contour_trace(refined, level);
    pen_lines(canvas, lens, contour.lines, false);
    canvas_stroke(canvas, stroke);
}

static void draw_overlay(Canvas *canvas, const Pane *pane, const RefinedMesh meshes[2]) {
    for (int i = 0; i < pane->ramp.bands.count; i++)
        for (int k = 0; k < 2; k++)
            draw_level(canvas, &pane->lens, &meshes[k], pane->ramp.bands.at[i].low,
                       overlay_stroke(k, pane->ramp.colours[i]));
}

static void draw_blended_span(Canvas *canvas, const PixelSampler *channels, Span span,
                              double cell) {
    enum { STRIDE = 6 };
    Gradient gradient = {{span.first * cell, 0}, {span.end * cell, 0}, 0, NULL};
    int length = span.end - span.first;
    for (int step = 0; step < length + STRIDE - 1; step += STRIDE) {
        double offset = MIN(step, length - 1) + 0.5;
        float rgb[3];
        for (int k = 0; k < 3; k++)
            pixel_sampler_run(&channels[k], (Run){{span.first + offset, span.row + 0.5}, 1, 1},
                              &rgb[k]);
        if (rgb[0] <= FIELD_LARGEST)
            arrput(gradient.stops,
                   ((GradientStop){offset / length, {rgb[0], rgb[1], rgb[2], 1, AS_GIVEN}}));
    }
    path_box(canvas, (Box){(span.first - 3) * cell, (span.row - 0.25) * cell, (length + 6) * cell,
                           3 * cell});
    canvas_shade(canvas, gradient);
}

/* A blend of three channels has no contours to trace. It is drawn as thin rows, each a linear
 * gradient, which every vector format can hold. */
static void draw_blend(Canvas *canvas, const Pane *pane, const RefinedMesh *refined, double scale) {
    double cell = 1.5 / scale;
    Lens lens = lens_scaled(pane->lens, 1 / cell);
    const Shape *shape = pane->layers->shape;
    PixelSampler channels[3];
    for (int k = 0; k < 3; k++)
        channels[k] = pixel_sampler_new(&pane->layers[k], &lens, pane->ramp.scaling);
    AUTO_ARRAY Span *spans = spans_inside(&lens, shape);
    add_above(canvas, &pane->lens, refined, -DBL_MAX);
    canvas_clip(canvas);
    for (size_t i = 0; i < arrlenu(spans); i++) draw_blended_span(canvas, channels, spans[i], cell);
    canvas_restore(canvas);
    for (int k = 0; k < 3; k++) pixel_sampler_clear(&channels[k]);
}

void regions_draw(Canvas *canvas, const Pane *pane, double scale) {
    RampKind kind = pane->ramp.kind;
    int count = kind == RAMP_OVERLAY ? 2 : 1;
    RefinedMesh meshes[2];
    for (int k = 0; k < count; k++) meshes[k] = refined_mesh_for(pane, k);
    outline_region(canvas, &pane->lens, pane->layers->shape);
    pen_fill(canvas, look_polygon_tint(canvas->look));
    if (kind == RAMP_STEPS) draw_steps(canvas, pane, meshes);
    if (kind == RAMP_BLEND) draw_blend(canvas, pane, meshes, scale);
    bool hatched = false;
    for (int k = 0; k < count; k++) {
        if (pane->ramp.marks_negative)
            draw_negative(canvas, pane, &meshes[k], pane->surveys[k].low.value);
        AUTO(curves_clear) Curve *undefined = mesh_dropped_rings(&meshes[k].mesh);
        if (hatched || arrlenu(undefined) == 0) continue;
        pen_rings(canvas, &pane->lens, undefined);
        pen_hatch(canvas, pane->lens.box);
        hatched = true;
    }
    for (int i = 0; kind == RAMP_BANDS && i < pane->ramp.bands.count; i++)
        draw_band(canvas, &pane->lens, meshes, pane->ramp.bands.at[i], pane->ramp.colours[i]);
    if (kind == RAMP_OVERLAY) draw_overlay(canvas, pane, meshes);
    for (int i = 0; i < pane->ramp.print_line_count; i++)
        draw_level(canvas, &pane->lens, meshes, pane->ramp.print_lines[i],
                   (Stroke){INK, PRINT_LINE_WIDTH, .round_joins = true});
    for (int k = 0; k < count; k++) refined_mesh_clear(&meshes[k]);
}

void poles_draw(Canvas *canvas, const Pane *pane, Extreme least_sum) {
    AUTO(sampler_clear) Sampler sum = sampler_new(pane->layers->shape, pane->family, SHOW_SUM);
    TraceDetail detail =
        survey_seeded(&(Survey){least_sum, least_sum, 0}, detail_for_lens(&pane->lens));
    RefinedMesh refined = refined_mesh_new(&sum, detail, (double[]){0}, 1);
    AUTO(contour_clear) Contour contour = contour_trace(&refined, 0);
    pen_lines(canvas, &pane->lens, contour.lines, false);
    pen_stroke(canvas, PAPER, 4, LINE_SOLID);
    pen_lines(canvas, &pane->lens, contour.lines, false);
    pen_stroke(canvas, FAULT, 1.8, LINE_SOLID);
    refined_mesh_clear(&refined);
}

void domain_edge_draw(Canvas *canvas, const Pane *pane) {
    bool projects = false;
    for (int k = 0; k < pane->layer_count; k++) projects |= sampler_projects(&pane->layers[k]);
    if (!projects) return;
    Mesh mesh = domain_mesh(pane->layers->shape, true);
    AUTO(curves_clear) Curve *rings = mesh_dropped_rings(&mesh);
    pen_lines(canvas, &pane->lens, rings, true);
    pen_stroke(canvas, MUTED, 1.1, LINE_SOLID);
    mesh_clear(&mesh);
}
