// yours: begin
#version 330
in vec3 vPosition, vNormal;
uniform vec3 lamps[2], colours[2];
uniform vec3 C, ke, Ia, cameraPosition;
uniform float ka, kd, ks, n;
uniform float a, b, c;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  vec3 V = normalize(cameraPosition - vPosition);
  vec3 I = ke + C * ka * Ia;
  for (int i = 0; i < 2; i++) {
    vec3 L = normalize(lamps[i] - vPosition);
    if (dot(N, L) > 0.0) {
      float d = length(lamps[i] - vPosition);
      float f = min(1.0, 1.0 / (a + b * d + c * d * d));
      vec3 H = normalize(L + V);
      float s = pow(max(dot(N, H), 0.0), n);
      I += f * colours[i] * (C * kd * dot(N, L) + ks * s);
    }
  }
  pixel = vec4(I, 1.0);
}
// yours: end
