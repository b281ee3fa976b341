#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform vec3 cameraPosition;
uniform float ka, kd, ks, n;
out vec4 pixel;

// N has length 1. toLamp and toEye go from the point to
// the light and to the eye, and are not normalized.
float highlight(vec3 N, vec3 toLamp, vec3 toEye) {
  // yours: begin
  vec3 L = normalize(toLamp);
  vec3 V = normalize(toEye);
  if (dot(N, L) <= 0.0) { return 0.0; }
  vec3 H = normalize(L + V);
  return pow(max(dot(N, H), 0.0), n);
  // yours: end
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 toLamp = lamp - vPosition;
  vec3 toEye = cameraPosition - vPosition;
  float cosine = max(dot(N, normalize(toLamp)), 0.0);
  float lobe = highlight(N, toLamp, toEye);
  vec3 lit = Il * (C * kd * cosine + ks * lobe);
  pixel = vec4(C * ka * Ia + lit, 1.0);
}
