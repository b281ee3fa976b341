#version 330
in vec3 vNormal;
uniform vec3 paint;
uniform float dial; // 0..1
out vec4 pixel;

void main() {
  // yours: begin
  vec3 colour = paint * (1.0 - dial);
  // yours: end
  pixel = vec4(colour * (0.6 + 0.4 * normalize(vNormal).y), 1.0);
}
