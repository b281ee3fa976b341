#version 330
// A uniform is the same for every pixel.
uniform vec3 paint;

// An out is what the shader hands back.
out vec4 pixel;

// main runs once for each pixel.
void main() {
  pixel = vec4(paint, 1.0);
}
// This line was never saved.
