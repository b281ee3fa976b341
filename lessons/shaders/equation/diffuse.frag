#version 330
in vec3 vPosition; // The point, in world space.
in vec3 vNormal;
uniform vec3 lamp; // The light's position.
uniform vec3 Il;   // The light's colour.
uniform vec3 C, Ia;
uniform float ka, kd;
out vec4 pixel;

void main() {
  // yours: begin
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 diffuse = Il * C * kd * max(dot(N, L), 0.0);
  // yours: end
  pixel = vec4(C * ka * Ia + diffuse, 1.0);
}
