// Copies what was drawn on a canvas to the screen, pixel for pixel. Its alpha is premultiplied.
in vec2 pixel;
uniform sampler2D image;
out vec4 colour;

void main() {
    colour = texelFetch(image, ivec2(pixel), 0);
}
