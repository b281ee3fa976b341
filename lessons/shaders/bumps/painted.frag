#version 330
// Shows an image on the surface, with no lighting.
in vec2 vUv;
uniform sampler2D image;
out vec4 pixel;

void main() {
  pixel = vec4(texture(image, vUv).rgb, 1.0);
}
