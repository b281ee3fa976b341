#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform float ka, kd;
uniform float a, b, c;
out vec4 pixel;

// Returns the attenuation factor at the distance d.
float f(float d) {
  // yours: begin
  return min(1.0, 1.0 / (a + b * d + c * d * d));
  // yours: end
}

void main() {
  vec3 toLamp = lamp - vPosition;
  vec3 L = normalize(toLamp);
  float cosine = max(dot(normalize(vNormal), L), 0.0);
  vec3 lit = f(length(toLamp)) * Il * C * kd * cosine;
  pixel = vec4(C * ka * Ia + lit, 1.0);
}
