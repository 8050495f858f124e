#include "passes.h"

#include "core/draw/ramp_style.h"

/* Rectangles follow an outline in strips this high, so that few fragments are wasted. */
enum { STRIP = 32 };

void field_texture_upload(FieldTexture *layer) {
    const Field *field = &layer->field;
    if (field->width == 0) return;
    if (!layer->texture) layer->texture = texture_new();
    glBindTexture(GL_TEXTURE_2D, layer->texture);
    if (field->width > layer->texture_width || field->height > layer->texture_height) {
        Box box = field->shading.lens.box;
        layer->texture_width = MAX(field->width, (int)box.width + 3);
        layer->texture_height = MAX(field->height, (int)box.height + 3);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, layer->texture_width, layer->texture_height, 0,
                     GL_RED, GL_FLOAT, NULL);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, field->width, field->height, GL_RED, GL_FLOAT,
                    field->values);
}

void sphere_pass(Quads *quads, const Lens *lens, bool glass) {
    quads_use(quads, "sphere.frag", "");
    glUniform2f(quads_uniform(quads, "origin"), (float)(-lens->centre.x / lens->radius),
                (float)(-lens->centre.y / lens->radius));
    glUniform1f(quads_uniform(quads, "radius"), (float)lens->radius);
    glUniform3f(quads_uniform(quads, "light"), (float)LIGHT_X, (float)LIGHT_Y,
                (float)(1 / LIGHT_REACH));
    const Colour colours[] = {look_sphere(quads->look, glass, 0),
                              look_sphere(quads->look, glass, 1), PAPER};
    quads_set_colours(quads, "lit", &colours[0], 1);
    quads_set_colours(quads, "dark", &colours[1], 1);
    quads_set_colours(quads, "paper", &colours[2], 1);
    Box box = lens->box;
    for (int strip = 0; strip * STRIP < box.height; strip++) {
        double top = box.y + strip * STRIP;
        double height = fmax(0, fabs(top + STRIP / 2.0 - lens->centre.y) - STRIP / 2.0 - 1);
        double half = sqrt(fmax(0, lens->radius * lens->radius - height * height)) + 1;
        double left = fmax(box.x, lens->centre.x - half);
        double right = fmin(box.x + box.width, lens->centre.x + half);
        if (left < right)
            quads_add(quads, (Box){left, top, right - left, fmin(STRIP, box.y + box.height - top)});
    }
    quads_draw(quads, false);
}

/* A level that is far outside the scale stays within what a float holds. */
static float in_field(const Ramp *ramp, double value) {
    return (float)CLAMP((value - ramp->scaling.origin) / ramp->scaling.unit, -2 * FIELD_LARGEST,
                        2 * FIELD_LARGEST);
}

/* The shader's `count` may be more than the ramp's; no value reaches the spare bands. */
static void set_ramp(const Quads *quads, const Ramp *ramp, int count) {
    float bands[MAX_BANDS][2];
    for (int i = 0; i < count; i++) {
        Band band = i < ramp->bands.count ? ramp->bands.at[i] : (Band){DBL_MAX, DBL_MAX};
        bands[i][0] = in_field(ramp, ramp->uneven ? band.low : (band.low + band.high) / 2);
        bands[i][1] = (float)((band.high - band.low) / 2 / ramp->scaling.unit);
    }
    glUniform2fv(quads_uniform(quads, "bands"), count, (const float *)bands);
    quads_set_colours(quads, "colours", ramp->colours, count);
}

static void set_rules(const Quads *quads, const Ramp *ramp, int count, double scale) {
    float rules[MOST_RULES];
    for (int i = 0; i < count; i++)
        rules[i] = in_field(ramp, i < ramp->rule_count ? ramp->rules[i] : DBL_MAX);
    glUniform1fv(quads_uniform(quads, "rules"), count, rules);
    glUniform1f(quads_uniform(quads, "rule_width"), (float)(RULE_WIDTH / 2 * scale));
    quads_set_colours(quads, "rule_colour", (Colour[]){INK}, 1);
}

static void set_marks(const Quads *quads, const Ramp *ramp, double scale) {
    float grades[NEGATIVE_GRADES][2];
    Colour dots[NEGATIVE_GRADES];
    Colour tints[NEGATIVE_GRADES];
    for (int i = 0; i < NEGATIVE_GRADES; i++) {
        NegativeGrade grade = ramp_negative_grade(ramp, i);
        grades[i][0] = in_field(ramp, ramp->marks_negative ? grade.level : -DBL_MAX);
        grades[i][1] = (float)(grade.dot_width / 2 * scale);
        dots[i] = grade.dot;
        tints[i] = grade.tint;
    }
    glUniform2fv(quads_uniform(quads, "grades"), NEGATIVE_GRADES, (const float *)grades);
    quads_set_colours(quads, "negative_dots", dots, NEGATIVE_GRADES);
    quads_set_colours(quads, "negative_tints", tints, NEGATIVE_GRADES);
    glUniform2f(quads_uniform(quads, "marks"), FIELD_UNDEFINED / 2,
                FIELD_UNDEFINED / 2 + FIELD_OUTSIDE / 2);
}

static void set_theme(const Quads *quads, double scale) {
    quads_set_colours(quads, "tint", (Colour[]){look_polygon_tint(quads->look)}, 1);
    Stroke solid = overlay_stroke(0, INK);
    Stroke dashed = overlay_stroke(1, INK);
    glUniform4f(quads_uniform(quads, "overlay"), (float)(solid.width / 2 * scale),
                (float)(dashed.width / 2 * scale), (float)(dashed.dashes[0] / 2 * scale),
                (float)((dashed.dashes[0] + dashed.dashes[1]) * scale));
    quads_set_colours(quads, "hatch_colour", (Colour[]){look_line(quads->look, HATCH_COLOUR)}, 1);
    glUniform1f(quads_uniform(quads, "thinnest"), (float)(THINNEST_BAND / 2 * scale));
    glUniform3f(quads_uniform(quads, "pattern"), (float)(HATCH_SPACING * scale),
                (float)(HATCH_WIDTH / 2 * scale), (float)(DOT_SPACING * scale));
}

/* The field's border keeps every fragment's neighbours inside what was uploaded. */
static void cover_spans(Quads *quads, const Span *spans) {
    for (size_t i = 0; i < arrlenu(spans);) {
        Span bounds = spans[i];
        int last_row = bounds.row;
        for (; i < arrlenu(spans) && spans[i].row < bounds.row + STRIP; i++) {
            Span span = spans[i];
            bounds = (Span){bounds.row, MIN(bounds.first, span.first), MAX(bounds.end, span.end)};
            last_row = span.row;
        }
        quads_add(quads, (Box){bounds.first, bounds.row, bounds.end - bounds.first,
                               last_row + 1 - bounds.row});
    }
}

void field_pass(Quads *quads, const Pane *pane, const FieldTexture *layers, double scale) {
    static const char *const SAMPLERS[] = {"first", "second", "third"};
    const Ramp *ramp = &pane->ramp;
    const Field *field = &layers->field;
    if (pane->layer_count == 0 || field->width == 0) return;
    bool marks = ramp->marks_negative;
    for (int k = 0; k < pane->layer_count; k++) marks |= sampler_may_be_undefined(&pane->layers[k]);
    /* A constant count lets the compiler unroll the loop over the bands. Even steps have no loop.
     * Where the count changes as one zooms, it is rounded up, so that few programs are compiled. */
    int count = ramp->kind == RAMP_STEPS ? MAX_BANDS : MAX(1, ramp->bands.count);
    if (ramp->scale.use == FOR_LINES) count = (count + 7) / 8 * 8;
    int rules = (ramp->rule_count + 7) / 8 * 8;
    g_autofree char *definitions =
        g_strdup_printf("#define KIND %d\n#define COUNT %d\n#define MARKS %d\n#define GRADES %d\n"
                        "#define UNEVEN %d\n#define RULES %d\n",
                        (int)ramp->kind, count, marks, NEGATIVE_GRADES, ramp->uneven, rules);
    quads_use(quads, "field.frag", definitions);
    for (int k = MOST_LAYERS - 1; k >= 0; k--) { /* ending on unit 0, which the other passes use */
        glActiveTexture(GL_TEXTURE0 + k);
        glBindTexture(GL_TEXTURE_2D, layers[k < pane->layer_count ? k : 0].texture);
        glUniform1i(quads_uniform(quads, SAMPLERS[k]), k);
    }
    glUniform2f(quads_uniform(quads, "corner_of_field"), (float)field->left, (float)field->top);
    glUniform1f(quads_uniform(quads, "last_step"), (float)(ramp->bands.count - 1));
    set_ramp(quads, ramp, count);
    if (rules > 0) set_rules(quads, ramp, rules, scale);
    set_marks(quads, ramp, scale);
    set_theme(quads, scale);
    cover_spans(quads, field->spans);
    quads_draw(quads, true);
}
