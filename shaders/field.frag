// Colours a field: a texture that has the quantity's value at each pixel, computed by the CPU.
// draw/regions.c draws the same with vector shapes.
//
// Edges are anti-aliased by distance. The neighbouring texels give the gradient of the value, and
// |value - level| / |gradient| is then the distance to that level's line, in pixels. From that
// follows how much of the pixel a line or a band covers.
//
// The functions pass a pixel's sample of the field as separate numbers:
//   value    the quantity, or 0 where it has none
//   reach    pixels for each unit of value, which is 1 / |gradient|
//   defined  whether it has a value
// They must not be gathered in a struct. The drivers of Adreno phones hold a struct's members in
// 16 bits despite highp (KhronosGroup/WebGL #3351), and isolines then vanish as one zooms in.
//
// raster/passes.c defines these before it compiles the shader:
//   KIND         a RampKind, one of the four below
//   COUNT        the length of `bands` and `colours`
//   HATCHED      whether places without a value may need hatching
//   DOTTED       whether negative values are marked, in GRADES strengths
//   UNEVEN       whether the steps of a map differ in size
//   PRINT_LINES  the length of `print_lines`: 0, or a power of two
#define BANDS 0
#define OVERLAY 1
#define STEPS 2
#define BLEND 3

in vec2 pixel;
uniform sampler2D first, second, third;
uniform vec2 corner_of_field;
uniform vec2 marks;             // values above x are undefined, above y outside
uniform vec2 grades[GRADES];    // of negative values: the level, and the dots' half width
uniform vec2 bands[COUNT];      // middle and half width; of uneven steps, the lower border
uniform vec4 colours[COUNT];
uniform vec4 tint, hatch_colour, negative_tints[GRADES], negative_dots[GRADES];
uniform float last_step;
uniform float thinnest;         // half the least width of a band, in pixels
uniform vec3 pattern;           // spacing and half width of the hatching, and spacing of the dots
uniform vec4 overlay;           // half widths of the solid and the dashed lines; half a dash, and the period
#if PRINT_LINES > 0
uniform float print_lines[PRINT_LINES]; // the levels of black lines over the rest, ascending
uniform float print_line_width;         // half their width
uniform vec4 print_line_colour;
#endif
out vec4 colour;

// A central difference, or a one-sided one where a neighbour has no value. dFdx and dFdy would be
// wrong there, beside the outline.
float slope(float before, float here, float after) {
    bool has_before = before < marks.x;
    bool has_after = after < marks.x;
    return ((has_after ? after : here) - (has_before ? before : here)) * (has_before && has_after ? 0.5 : 1.0);
}

void read_sample(sampler2D field, ivec2 at, out float value, out float reach, out bool defined, out vec2 gradient) {
    float here = texelFetch(field, at, 0).r;
    defined = here < marks.x;
    value = defined ? here : 0.0;
    gradient = vec2(
        slope(texelFetch(field, at - ivec2(1, 0), 0).r, value, texelFetch(field, at + ivec2(1, 0), 0).r),
        slope(texelFetch(field, at - ivec2(0, 1), 0).r, value, texelFetch(field, at + ivec2(0, 1), 0).r));
    reach = inversesqrt(clamp(dot(gradient, gradient), 1e-30, 1e30));
}

// How much of a pixel a line covers, at this distance from its middle.
float within(float distance, float half_width) {
    return clamp(half_width + 0.5 - distance, 0.0, 1.0);
}

float band_coverage(float value, float reach, bool defined, vec2 band) {
    return defined ? within(abs(value - band.x) * reach, max(band.y * reach, thinnest)) : 0.0;
}

float line_coverage(float value, float reach, bool defined, float level, float half_width) {
    return defined ? within(abs(value - level) * reach, half_width) : 0.0;
}

// A fragment cannot know how far along its line it is. So the dashes are cut by stripes, in
// whichever of four directions lies most nearly across the line.
float dash_coverage(vec2 gradient) {
    vec2 size = abs(gradient);
    vec2 normal = sign(gradient) * step(0.41421356 * size.yx, size);
    float along = dot(pixel, vec2(-normal.y, normal.x)) * inversesqrt(max(dot(normal, normal), 1.0));
    return within(abs(along - overlay.w * round(along / overlay.w)), overlay.z);
}

void paint(vec4 ink, float coverage) {
    colour = mix(colour, vec4(ink.rgb, 1.0), ink.a * coverage);
}

// The dots on negative values, and the hatching where there is no value.
void mark(float value, float reach, bool defined) {
#if DOTTED
    float from_dot = length(pixel - pattern.z * round(pixel / pattern.z));
    for (int i = 0; i < GRADES; i++) {
        float negative = defined ? clamp((grades[i].x - value) * reach, 0.0, 1.0) : 0.0;
        paint(negative_tints[i], negative);
        paint(negative_dots[i], negative * within(from_dot, grades[i].y));
    }
#endif
#if HATCHED
    float across = pixel.x + pixel.y;
    float from_line = abs(across - pattern.x * round(across / pattern.x)) * 0.70710678;
    paint(hatch_colour, defined ? 0.0 : within(from_line, pattern.y));
#endif
}

// A colour map: finds the nearest border between two steps, and mixes their colours across it.
void paint_steps(float value, float reach, bool defined) {
#if UNEVEN
    // A binary search for the last border below the far side of this pixel.
    // COUNT is a power of two.
    float highest = value + 0.5 / reach;
    int border = 0;
    for (int stride = COUNT / 2; stride > 0; stride /= 2)
        border += highest > bands[border + stride].x ? stride : 0;
    float above = clamp((value - bands[border].x) * reach + 0.5, 0.0, 1.0);
    paint(mix(colours[max(border - 1, 0)], colours[border], above), float(defined));
#else
    float step = 2.0 * bands[0].y;
    float place = (value - bands[0].x) / step + 0.5;
    float border = clamp(round(place), 0.0, last_step);
    float above = clamp((place - border) * step * reach + 0.5, 0.0, 1.0);
    paint(mix(colours[max(int(border) - 1, 0)], colours[int(border)], above), float(defined));
#endif
}

void main() {
    ivec2 at = ivec2(pixel - corner_of_field);
    if (texelFetch(first, at, 0).r > marks.y) discard;
    float value, reach;
    bool defined;
    vec2 gradient;
    read_sample(first, at, value, reach, defined, gradient);
    colour = vec4(tint.rgb * tint.a, tint.a);
#if KIND == STEPS
    paint_steps(value, reach, defined);
#elif KIND == BLEND
    vec3 rgb = vec3(value, texelFetch(second, at, 0).r, texelFetch(third, at, 0).r);
    paint(vec4(clamp(rgb, 0.0, 1.0), 1.0), float(defined));
#endif
    mark(value, reach, defined);
#if KIND == BANDS
    for (int i = 0; i < COUNT; i++) paint(colours[i], band_coverage(value, reach, defined, bands[i]));
#elif KIND == OVERLAY
    float second_value, second_reach;
    bool second_defined;
    vec2 second_gradient;
    read_sample(second, at, second_value, second_reach, second_defined, second_gradient);
    mark(second_value, second_reach, second_defined);
    float dash = dash_coverage(second_gradient);
    for (int i = 0; i < COUNT; i++) {
        float solid = line_coverage(value, reach, defined, bands[i].x, overlay.x);
        float dashed = dash * line_coverage(second_value, second_reach, second_defined, bands[i].x, overlay.y);
        paint(colours[i], max(solid, dashed));
    }
#endif
#if PRINT_LINES > 0
    int below = 0;
    for (int stride = PRINT_LINES / 2; stride > 0; stride /= 2)
        below += value > print_lines[below + stride] ? stride : 0;
    int above = min(below + 1, PRINT_LINES - 1);
    paint(print_line_colour, max(line_coverage(value, reach, defined, print_lines[below], print_line_width),
                                 line_coverage(value, reach, defined, print_lines[above], print_line_width)));
#endif
}
