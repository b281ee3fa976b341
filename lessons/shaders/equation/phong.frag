#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform vec3 cameraPosition;
uniform float ka, kd, ks, n;
out vec4 pixel;

// N, L and V have length 1.
float highlight(vec3 N, vec3 L, vec3 V) {
  // yours: begin
  if (dot(N, L) <= 0.0) { return 0.0; }
  vec3 R = 2.0 * dot(N, L) * N - L;
  return pow(max(dot(V, R), 0.0), n);
  // yours: end
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 V = normalize(cameraPosition - vPosition);
  vec3 body = C * kd * max(dot(N, L), 0.0);
  vec3 lit = Il * (body + ks * highlight(N, L, V));
  pixel = vec4(C * ka * Ia + lit, 1.0);
}
