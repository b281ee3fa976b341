#version 330
in vec3 vNormal; // Interpolated from three vertices.
out vec4 pixel;

void main() {
  // yours: begin
  vec3 N = normalize(vNormal);
  vec3 colour = N * 0.5 + 0.5;
  // yours: end
  pixel = vec4(colour, 1.0);
}
