#version 330
uniform vec3 paint;       // Red, green and blue.
uniform float dial = 0.7; // 0..1 The paint's brightness.
out vec4 pixel;

void main() {
  // yours: begin
  vec3 colour = paint * dial;
  // yours: end
  pixel = vec4(colour, 1.0);
}
