#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform vec3 C, lamp; // Surface colour, light position.
// The red channel holds a distance divided by far.
uniform samplerCube cube;
uniform float far;
uniform float bias = 0.08; // 0.001..1 In scene units.
out vec4 pixel;

void main() {
  // yours: begin
  vec3 fromLamp = vPosition - lamp;
  float nearest = texture(cube, fromLamp).r * far;
  float lit = length(fromLamp) - bias <= nearest ? 1.0 : 0.0;
  // yours: end
  vec3 L = normalize(lamp - vPosition);
  float cosine = max(dot(normalize(vNormal), L), 0.0);
  pixel = vec4(C * (0.25 + 0.75 * lit * cosine), 1.0);
}
