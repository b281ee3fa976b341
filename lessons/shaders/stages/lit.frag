#version 330
// Blinn-Phong lighting, calculated in world space.
in vec3 vPosition, vNormal;
uniform vec3 C, lamp; // Surface colour, light position.
uniform vec3 cameraPosition;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 H = normalize(L + normalize(cameraPosition - vPosition));
  float cosine = max(dot(N, L), 0.0);
  float lobe = cosine > 0.0 ? pow(max(dot(N, H), 0.0), 80.0) : 0.0;
  pixel = vec4(C * (0.21 + 0.7 * cosine) + 0.7 * lobe, 1.0);
}
