#version 330
// Blinn-Phong reflection of two point lights.
struct Light {
  vec3 position;
  vec3 color;
};
uniform Light lights[2];
uniform vec3 cameraPosition;
uniform vec3 color;
uniform float shininess;
uniform float highlight = 0.4; // 0..1 Strength of the highlight.
in vec3 P;
in vec3 surfaceNormal;
out vec4 pixel;

vec3 reflected(Light light, vec3 N, vec3 V) {
  vec3 L = normalize(light.position - P);
  float lambert = dot(N, L);
  if (lambert <= 0.0) {
    return vec3(0.0);
  }
  vec3 H = normalize(L + V);
  float lobe = pow(max(dot(N, H), 0.0), shininess);
  return light.color * (0.75 * color * lambert + highlight * lobe);
}

void main() {
  vec3 N = normalize(surfaceNormal);
  vec3 V = normalize(cameraPosition - P);
  vec3 I = 0.15 * color;
  for (int i = 0; i < 2; i++) {
    I += reflected(lights[i], N, V);
  }
  pixel = vec4(I, 1.0);
}
