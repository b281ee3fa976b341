#version 330
in vec3 vNormal;
uniform vec3 C, L;
uniform vec3 Il; // The light's colour times its intensity.
const float PI = 3.14159265;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  // yours: begin
  vec3 f = C / PI;
  vec3 leaving = f * Il * max(dot(N, L), 0.0);
  // yours: end
  pixel = vec4(0.04 * C + leaving, 1.0);
}
