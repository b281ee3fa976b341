#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, lamp; // Surface colour, light position.
uniform vec3 cameraPosition;
out vec4 pixel;

// This is the function from the Gouraud vertex shader.
// P and N are in world space, and N must have length 1.
vec3 shade(vec3 P, vec3 N) {
  vec3 L = normalize(lamp - P);
  if (dot(N, L) <= 0.0) { return 0.21 * C; }
  vec3 H = normalize(L + normalize(cameraPosition - P));
  float lobe = pow(max(dot(N, H), 0.0), 80.0);
  return C * (0.21 + 0.7 * dot(N, L)) + 0.7 * lobe;
}

void main() {
  // yours: begin
  vec3 colour = shade(vPosition, normalize(vNormal));
  // yours: end
  pixel = vec4(colour, 1.0);
}
