#version 330
// Lambert's law, with Shadelab's built-in shadows.
in vec3 vNormal;
in float seen; // From the built-in shadows: 1 is lit.
uniform vec3 C, toLight;
out vec4 pixel;

void main() {
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * seen * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
