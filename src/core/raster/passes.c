/* Sets the uniforms of sphere.frag and field.frag from a pane, and covers what they draw with
 * rectangles. */
#include "gpu.h"

#include "core/draw/ramp_style.h"

#include <float.h>

/* Rectangles follow an outline in strips this high, so that few fragments are wasted. */
enum { STRIP = 32 };

void sphere_pass(Gpu *gpu, const Lens *lens, bool glass) {
    gpu_use(gpu, "sphere.frag", "");
    GPU_SET(gpu, "origin", (float)(-lens->centre.x / lens->radius),
            (float)(-lens->centre.y / lens->radius));
    GPU_SET(gpu, "radius", (float)lens->radius);
    GPU_SET(gpu, "light", (float)LIGHT_X, (float)LIGHT_Y, (float)(1 / LIGHT_REACH));
    gpu_set_colours(gpu, "lit", (Colour[]){look_sphere(gpu->look, glass, 0)}, 1);
    gpu_set_colours(gpu, "dark", (Colour[]){look_sphere(gpu->look, glass, 1)}, 1);
    gpu_set_colours(gpu, "paper", (Colour[]){PAPER}, 1);
    Box box = lens->box;
    for (int strip = 0; strip * STRIP < box.height; strip++) {
        double top = box.y + strip * STRIP;
        double height = fmax(0, fabs(top + STRIP / 2.0 - lens->centre.y) - STRIP / 2.0 - 1);
        double half = sqrt(fmax(0, lens->radius * lens->radius - height * height)) + 1;
        double left = fmax(box.x, lens->centre.x - half);
        double right = fmin(box.x + box.width, lens->centre.x + half);
        if (left < right)
            gpu_add(gpu, (Box){left, top, right - left, fmin(STRIP, box.y + box.height - top)});
    }
    gpu_draw(gpu, false);
}

/* A value in the field's units. One that is far outside the scale is clamped to fit a float. */
static float in_field(const Ramp *ramp, double value) {
    return (float)CLAMP((value - ramp->scaling.origin) / ramp->scaling.unit, -2 * FIELD_LARGEST,
                        2 * FIELD_LARGEST);
}

/* The shader's `count` may be more than the ramp's; no value reaches the spare bands. */
static void set_ramp(Gpu *gpu, const Ramp *ramp, int count) {
    float bands[MAX_BANDS][2];
    for (int i = 0; i < count; i++) {
        Band band = i < ramp->bands.count ? ramp->bands.at[i] : (Band){DBL_MAX, DBL_MAX};
        bands[i][0] = in_field(ramp, ramp->uneven ? band.low : (band.low + band.high) / 2);
        bands[i][1] = (float)((band.high - band.low) / 2 / ramp->scaling.unit);
    }
    gpu->calls->set(gpu, "bands", (const float *)bands, 2, count);
    gpu_set_colours(gpu, "colours", ramp->colours, count);
}

static void set_print_lines(Gpu *gpu, const Ramp *ramp, int count, double scale) {
    float print_lines[MOST_PRINT_LINES];
    for (int i = 0; i < count; i++)
        print_lines[i] =
            in_field(ramp, i < ramp->print_line_count ? ramp->print_lines[i] : DBL_MAX);
    gpu->calls->set(gpu, "print_lines", print_lines, 1, count);
    GPU_SET(gpu, "print_line_width", (float)(PRINT_LINE_WIDTH / 2 * scale));
    gpu_set_colours(gpu, "print_line_colour", (Colour[]){INK}, 1);
}

static void set_marks(Gpu *gpu, const Ramp *ramp, double scale) {
    float grades[NEGATIVE_GRADES][2];
    Colour dots[NEGATIVE_GRADES];
    Colour tints[NEGATIVE_GRADES];
    for (int i = 0; i < NEGATIVE_GRADES; i++) {
        NegativeGrade grade = ramp_negative_grade(ramp, i);
        grades[i][0] = in_field(ramp, grade.level);
        grades[i][1] = (float)(grade.dot_width / 2 * scale);
        dots[i] = grade.dot;
        tints[i] = grade.tint;
    }
    gpu->calls->set(gpu, "grades", (const float *)grades, 2, NEGATIVE_GRADES);
    gpu_set_colours(gpu, "negative_dots", dots, NEGATIVE_GRADES);
    gpu_set_colours(gpu, "negative_tints", tints, NEGATIVE_GRADES);
    GPU_SET(gpu, "marks", FIELD_UNDEFINED / 2, FIELD_UNDEFINED / 2 + FIELD_OUTSIDE / 2);
}

static void set_theme(Gpu *gpu, double scale) {
    gpu_set_colours(gpu, "tint", (Colour[]){look_polygon_tint(gpu->look)}, 1);
    Stroke solid = overlay_stroke(0, INK);
    Stroke dashed = overlay_stroke(1, INK);
    GPU_SET(gpu, "overlay", (float)(solid.width / 2 * scale), (float)(dashed.width / 2 * scale),
            (float)(dashed.dashes[0] / 2 * scale),
            (float)((dashed.dashes[0] + dashed.dashes[1]) * scale));
    gpu_set_colours(gpu, "hatch_colour", (Colour[]){look_line(gpu->look, HATCH_COLOUR)}, 1);
    GPU_SET(gpu, "thinnest", (float)(THINNEST_BAND / 2 * scale));
    GPU_SET(gpu, "pattern", (float)(HATCH_SPACING * scale), (float)(HATCH_WIDTH / 2 * scale),
            (float)(DOT_SPACING * scale));
}

/* The field's border keeps every fragment's neighbours inside what was uploaded. */
static void cover_spans(Gpu *gpu, const Span *spans) {
    for (size_t i = 0; i < arrlenu(spans);) {
        Span bounds = spans[i];
        int last_row = bounds.row;
        for (; i < arrlenu(spans) && spans[i].row < bounds.row + STRIP; i++) {
            Span span = spans[i];
            bounds = (Span){bounds.row, MIN(bounds.first, span.first), MAX(bounds.end, span.end)};
            last_row = span.row;
        }
        gpu_add(gpu, (Box){bounds.first, bounds.row, bounds.end - bounds.first,
                           last_row + 1 - bounds.row});
    }
}

void field_pass(Gpu *gpu, const Pane *pane, const Field *field, int texture, double scale) {
    static const char *const SAMPLERS[] = {"first", "second", "third"};
    const Ramp *ramp = &pane->ramp;
    if (pane->layer_count == 0 || field->width == 0) return;
    bool hatched = ramp->marks_negative;
    for (int k = 0; k < pane->layer_count; k++)
        hatched |= sampler_may_be_undefined(&pane->layers[k]);
    /* A constant count lets the compiler unroll the loop over the bands. Even steps have no loop.
     * Where the count changes as one zooms, it is rounded up, so that few programs are compiled. */
    int count = ramp->kind == RAMP_STEPS ? MAX_BANDS : MAX(1, ramp->bands.count);
    if (ramp->scale.use == FOR_LINES) count = (count + 7) / 8 * 8;
    int print_lines = ramp->print_line_count > 0 ? 16 : 0;
    while (print_lines < ramp->print_line_count) print_lines *= 2;
    AUTO_TEXT definitions = {0};
    text_append(&definitions,
                "#define KIND %d\n#define COUNT %d\n#define HATCHED %d\n#define DOTTED %d\n"
                "#define GRADES %d\n#define UNEVEN %d\n#define PRINT_LINES %d\n",
                (int)ramp->kind, count, hatched, ramp->marks_negative, NEGATIVE_GRADES,
                ramp->uneven, print_lines);
    gpu_use(gpu, "field.frag", definitions.chars);
    for (int k = MOST_LAYERS - 1; k >= 0; k--) /* ending on unit 0, which the other passes use */
        gpu->calls->bind(gpu, SAMPLERS[k], k, texture + (k < pane->layer_count ? k : 0));
    GPU_SET(gpu, "corner_of_field", (float)field->left, (float)field->top);
    GPU_SET(gpu, "last_step", (float)(ramp->bands.count - 1));
    set_ramp(gpu, ramp, count);
    if (print_lines > 0) set_print_lines(gpu, ramp, print_lines, scale);
    set_marks(gpu, ramp, scale);
    set_theme(gpu, scale);
    cover_spans(gpu, field->spans);
    gpu_draw(gpu, true);
}
