#version 330
in vec3 vPosition, vNormal;
uniform vec4 lamp; // The light's position, with w = 1.
uniform vec3 C, Ia;
uniform vec3 Il, cameraPosition;
uniform float ka, kd;
out vec4 pixel;

void main() {
  // yours: begin
  float d = length(lamp.xyz - vPosition);
  vec3 arriving = Il / (d * d);
  // yours: end
  vec3 toLamp = normalize(lamp.xyz - vPosition);
  float cosine = dot(normalize(vNormal), toLamp);
  vec3 lit = arriving * C * kd * max(cosine, 0.0);
  pixel = vec4(C * ka * Ia + lit, 1.0);
}
