#version 330
in vec3 vPosition, vNormal;
in vec3 vTangent, vBitangent;
in vec2 vUv;
in float seen; // From the built-in shadows: 1 is lit.
uniform sampler2D normals;
uniform vec3 C, lamp; // Surface colour, light position.
out vec4 pixel;

void main() {
  vec3 T = normalize(vTangent);
  vec3 B = normalize(vBitangent);
  vec3 N = normalize(vNormal);
  vec3 stored = texture(normals, vUv).rgb;
  // yours: begin
  vec3 m = stored * 2.0 - 1.0;
  vec3 bumped = m.x * T + m.y * B + m.z * N;
  // yours: end
  vec3 L = normalize(lamp - vPosition);
  float cosine = max(dot(normalize(bumped), L), 0.0);
  pixel = vec4(C * (0.2 + 0.85 * seen * cosine), 1.0);
}
