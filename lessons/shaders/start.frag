#version 330
// This shader runs once for each pixel of the object.
in vec3 vPosition; // The point, in world space.
in vec3 vNormal;   // The interpolated normal.
uniform vec3 color = vec3(0.9, 0.5, 0.2);
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  float sky = 0.5 + 0.5 * N.y;
  pixel = vec4(color * sky, 1.0);
}
