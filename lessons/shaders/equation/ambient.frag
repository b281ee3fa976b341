#version 330
uniform vec3 C;   // The surface's colour.
uniform vec3 ke;  // The emissive term.
uniform float ka; // The ambient coefficient.
uniform vec3 Ia;  // The ambient light.
out vec4 pixel;

void main() {
  // yours: begin
  vec3 I = ke + C * ka * Ia;
  // yours: end
  pixel = vec4(I, 1.0);
}
