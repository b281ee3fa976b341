#version 330
// A uniform has the same value at every pixel.
uniform vec3 paint;

// An out variable holds the shader's result.
out vec4 pixel;

// The function main runs once for each pixel.
void main() {
  pixel = vec4(paint, 1.0);
}
