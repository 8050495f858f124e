// Every pass draws rectangles, given in pixels from the window's top left.
layout(location = 0) in vec2 corner;
uniform mat4 to_clip;
out vec2 pixel;

void main() {
    pixel = corner;
    gl_Position = to_clip * vec4(corner, 0.0, 1.0);
}
