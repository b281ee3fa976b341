#version 330
in vec3 vNormal;
uniform vec3 L; // Points to the light. Its length is 1.
uniform vec3 paint;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  // yours: begin
  float cosine = max(dot(N, L), 0.0);
  // yours: end
  float light = 0.25 + 0.75 * cosine;
  pixel = vec4(paint * light, 1.0);
}
