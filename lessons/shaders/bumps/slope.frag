#version 330
in vec3 vPosition, vNormal;
in vec3 vTangent, vBitangent;
in vec2 vUv;
in float seen; // From the built-in shadows: 1 is lit.
uniform sampler2D heights;
uniform vec3 C, lamp; // Surface colour, light position.
out vec4 pixel;

// Returns the height at the texture coordinates uv.
float h(vec2 uv) { return texture(heights, uv).r; }

void main() {
  vec2 texel = 1.0 / vec2(textureSize(heights, 0));
  vec2 du = vec2(texel.x, 0.0); // One texel along u.
  vec2 dv = vec2(0.0, texel.y); // One texel along v.
  // yours: begin
  float su = (h(vUv + du) - h(vUv - du)) / 2.0;
  float sv = (h(vUv + dv) - h(vUv - dv)) / 2.0;
  // yours: end
  mat3 frame = mat3(vTangent, vBitangent, vNormal);
  vec3 N = normalize(frame * vec3(-su, -sv, 1.0 / 6.0));
  float cosine = dot(N, normalize(lamp - vPosition));
  float light = 0.2 + 0.85 * seen * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
