#version 330
// The lighting was done at the vertices.
in vec3 vColor;
out vec4 pixel;

void main() {
  pixel = vec4(vColor, 1.0);
}
