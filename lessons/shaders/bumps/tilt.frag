#version 330
in vec3 vPosition, vNormal;
in vec3 vTangent, vBitangent;
in vec2 vUv;
in float seen; // From the built-in shadows: 1 is lit.
uniform sampler2D heights;
uniform float strength = 6.0; // 0..20 Scales the slopes.
uniform vec3 C, lamp; // Surface colour, light position.
out vec4 pixel;

// Returns the height at the texture coordinates uv.
float h(vec2 uv) { return texture(heights, uv).r; }

// Your two slopes from step 2.
vec2 yourSlopes() {
  vec2 texel = 1.0 / vec2(textureSize(heights, 0));
  vec2 du = vec2(texel.x, 0.0); // One texel along u.
  vec2 dv = vec2(0.0, texel.y); // One texel along v.
  // earlier: begin slope
  float su = (h(vUv + du) - h(vUv - du)) / 2.0;
  float sv = (h(vUv + dv) - h(vUv - dv)) / 2.0;
  // earlier: end
  return vec2(su, sv);
}

void main() {
  vec3 T = normalize(vTangent);
  vec3 B = normalize(vBitangent);
  vec3 N = normalize(vNormal);
  float su = strength * yourSlopes().x;
  float sv = strength * yourSlopes().y;
  // yours: begin
  vec3 bumped = normalize(N - su * T - sv * B);
  // yours: end
  vec3 L = normalize(lamp - vPosition);
  float cosine = max(dot(bumped, L), 0.0);
  pixel = vec4(C * (0.2 + 0.85 * seen * cosine), 1.0);
}
