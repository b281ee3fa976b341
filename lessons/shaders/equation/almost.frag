#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform vec3 cameraPosition;
uniform float ka, kd, ks, n;
out vec4 pixel;

void main() {
  vec3 N = vNormal;
  vec3 L = normalize(lamp - vPosition);
  vec3 V = normalize(cameraPosition - vPosition);
  vec3 H = normalize(L + V);
  float size = length(N);
  float lambert = max(dot(N, L), 0.0);
  float lobe = pow(max(dot(N, H), 0.0), n);
  vec3 I = C * ka * Ia;
  I += Il * (C * kd * lambert + ks * lobe);
  pixel = vec4(I, 1.0);
}
