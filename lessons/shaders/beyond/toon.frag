#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, L;
uniform vec3 cameraPosition;
uniform int bands = 3; // 1..8 The number of bands.
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  float cosine = max(dot(N, L), 0.0);
  float count = float(bands);
  // yours: begin
  float stepped = ceil(cosine * count) / count;
  // yours: end
  vec3 V = normalize(cameraPosition - vPosition);
  // ink is 0 near the outline, which draws a black line.
  float ink = dot(N, V) < 0.25 ? 0.0 : 1.0;
  pixel = vec4(C * ink * (0.1 + 0.9 * stepped), 1.0);
}
