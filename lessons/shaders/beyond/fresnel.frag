#version 330
// Draws a polished ball that reflects a white sky.
in vec3 vPosition, vNormal;
uniform vec3 C, cameraPosition;
uniform float F0 = 0.04; // 0..1 Reflection at 0 degrees.
out vec4 pixel;

// c is the cosine of the angle between the normal and
// the direction to the eye.
float F(float c) {
  // yours: begin
  return F0 + (1.0 - F0) * pow(1.0 - c, 5.0);
  // yours: end
}

void main() {
  vec3 V = normalize(cameraPosition - vPosition);
  float c = clamp(dot(normalize(vNormal), V), 0.0, 1.0);
  vec3 sky = vec3(F(c));
  pixel = vec4(sky + (1.0 - F(c)) * 0.2 * C, 1.0);
}
