#version 330
in vec3 vPosition, vNormal;
uniform vec3 lamps[2], colours[2];
uniform vec3 C, Ia;
uniform vec3 cameraPosition;
uniform float ka, kd, ks, n;
out vec4 pixel;

// Returns the diffuse term plus the specular term of
// light i, whose position is lamps[i].
vec3 reflected(int i) {
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamps[i] - vPosition);
  if (dot(N, L) <= 0.0) { return vec3(0.0); }
  vec3 V = normalize(cameraPosition - vPosition);
  float lobe = pow(max(dot(N, normalize(L + V)), 0.0), n);
  return colours[i] * (C * kd * dot(N, L) + ks * lobe);
}

void main() {
  vec3 ambient = C * ka * Ia;
  // yours: begin
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 2; i++) {
    sum += reflected(i);
  }
  vec3 I = ambient + sum;
  // yours: end
  pixel = vec4(I, 1.0);
}
