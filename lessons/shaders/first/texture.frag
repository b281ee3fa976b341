#version 330
in vec3 vPosition; // The point, in world space.
in vec3 vNormal;
in vec2 vUv;       // The texture coordinates.
uniform vec3 L;
uniform sampler2D image;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  float cosine = max(dot(N, L), 0.0);
  // yours: begin
  vec3 paint = texture(image, vUv).rgb;
  vec3 colour = paint * cosine;
  // yours: end
  pixel = vec4(colour, 1.0);
}
