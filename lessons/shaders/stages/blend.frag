#version 330
// The vertex shader has already calculated the lighting.
// vColor is interpolated from three vertices.
in vec3 vColor;
out vec4 pixel;

void main() {
  pixel = vec4(vColor, 1.0);
}
