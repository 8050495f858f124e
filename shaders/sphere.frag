// The sphere, cut out of a rectangle fragment by fragment. Unlike a mesh, it is round at any zoom.
in vec2 pixel;
uniform vec2 origin;    // where pixel (0, 0) lies, in radii from the centre
uniform float radius;   // in pixels
uniform vec3 light;     // its place in radii, and 1 / its reach
uniform vec4 lit, dark, paper;
out vec4 colour;

void main() {
    vec2 place = origin + pixel / radius;
    vec2 from_light = (place - light.xy) * light.z;
    float coverage = clamp((1.0 - dot(place, place)) * 0.5 * radius + 0.5, 0.0, 1.0);
    colour = mix(paper, mix(lit, dark, dot(from_light, from_light)), coverage);
}
