#version 330
// Draws only the Blinn-Phong highlight, on a dark surface.
in vec3 vPosition, vNormal;
uniform vec3 L, cameraPosition;
uniform float n = 10.0; // 2..500 The shininess.
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  vec3 V = normalize(cameraPosition - vPosition);
  float NH = max(dot(N, normalize(L + V)), 0.0);
  float lobe = dot(N, L) > 0.0 ? pow(NH, n) : 0.0;
  pixel = vec4(vec3(0.02 + 0.3 * lobe), 1.0);
}
