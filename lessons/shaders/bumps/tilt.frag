#version 330
in vec3 vPosition, vNormal;
in vec3 vTangent, vBitangent;
in vec2 vUv;
in float seen; // From the built-in shadows: 1 is lit.
uniform sampler2D heights;
uniform float strength = 6.0; // 0..20 Scales the slopes.
uniform vec3 C, lamp; // Surface colour, light position.
out vec4 pixel;

// Returns the height map's slope, multiplied by strength.
// The parameter is (1, 0) for u, or (0, 1) for v.
float slope(vec2 along) {
  vec2 d = along / vec2(textureSize(heights, 0));
  vec4 rise = texture(heights, vUv + d);
  rise -= texture(heights, vUv - d);
  return strength * rise.r / 2.0;
}

void main() {
  vec3 T = normalize(vTangent);
  vec3 B = normalize(vBitangent);
  vec3 N = normalize(vNormal);
  float su = slope(vec2(1.0, 0.0));
  float sv = slope(vec2(0.0, 1.0));
  // yours: begin
  vec3 bumped = normalize(N - su * T - sv * B);
  // yours: end
  vec3 L = normalize(lamp - vPosition);
  float cosine = max(dot(bumped, L), 0.0);
  pixel = vec4(C * (0.2 + 0.85 * seen * cosine), 1.0);
}
