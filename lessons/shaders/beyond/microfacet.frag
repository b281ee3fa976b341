#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, L;
uniform vec3 Il, cameraPosition;
uniform float alpha = 0.15; // 0.05..1 Roughness.
uniform float F0 = 0.04;    // 0..1 Reflection at 0 degrees.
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

// Your distribution D from step 4.
float yourD(float NH) {
  // earlier: begin facets
  float a2 = alpha * alpha;
  float spread = NH * NH * (a2 - 1.0) + 1.0;
  return a2 / (PI * spread * spread);
  // earlier: end
}

// Your Fresnel formula from step 5.
float yourF(float c) {
  // earlier: begin fresnel
  return F0 + (1.0 - F0) * pow(1.0 - c, 5.0);
  // earlier: end
}

// NL is dot(N, L), and NV is dot(N, V). Both are above 0.
float highlight(float D, float F, float G,
                float NL, float NV) {
  // yours: begin
  return D * F * G / (4.0 * NL * NV);
  // yours: end
}

// Returns the fraction of the microfacets that are visible
// from a direction whose dot product with N is c.
float seen(float c) {
  float a2 = alpha * alpha;
  return 2.0 * c / (c + sqrt(a2 + (1.0 - a2) * c * c));
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 V = normalize(cameraPosition - vPosition);
  vec3 H = normalize(L + V);
  float NL = dot(N, L), NV = max(dot(N, V), 0.01);
  vec3 leaving = 0.04 * C;
  if (NL > 0.0) {
    float D = yourD(dot(N, H));
    float F = yourF(clamp(dot(V, H), 0.0, 1.0));
    float G = seen(NL) * seen(NV);
    float gloss = highlight(D, F, G, NL, NV);
    leaving += (1.0 - F) * yourMatt(N) + gloss * Il * NL;
  }
  pixel = vec4(leaving, 1.0);
}
