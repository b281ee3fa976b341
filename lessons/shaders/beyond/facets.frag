#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, L;
uniform vec3 Il, cameraPosition;
uniform float alpha = 0.25; // 0.05..1 Roughness.
const float PI = 3.14159265;
out vec4 pixel;

// Your matt surface from step 3.
vec3 yourMatt(vec3 N) {
  // earlier: begin rendering
  vec3 f = C / PI;
  vec3 leaving = f * Il * max(dot(N, L), 0.0);
  // earlier: end
  return leaving;
}

// NH is the dot product of N and H.
float D(float NH) {
  // yours: begin
  float a2 = alpha * alpha;
  float spread = NH * NH * (a2 - 1.0) + 1.0;
  return a2 / (PI * spread * spread);
  // yours: end
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 V = normalize(cameraPosition - vPosition);
  float NH = max(dot(N, normalize(L + V)), 0.0);
  // 0.02 replaces the factors that later steps will add.
  float gloss = 0.02 * D(NH);
  float NL = max(dot(N, L), 0.0);
  vec3 leaving = yourMatt(N) + gloss * Il * NL;
  pixel = vec4(0.04 * C + leaving, 1.0);
}
