#version 330
// Lambert's law, with shadows from 3 by 3 shadow map tests.
#pragma shadow_test(lit)
in vec3 vPosition;
in vec3 vNormal;
uniform sampler2D shadowMap;
uniform mat4 lightMatrix;
uniform vec3 toLight;
uniform vec3 color;
uniform float bias = 0.004; // 0.00001..0.1 Tolerance of the depth test.
out vec4 pixel;

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
  vec2 texel = 1.0 / vec2(textureSize(shadowMap, 0));
  float lit = 0.0;
  for (int row = -1; row <= 1; row++) {
    for (int column = -1; column <= 1; column++) {
      float nearest = texture(shadowMap, inMap.xy + vec2(column, row) * texel).r;
      lit += inMap.z - bias <= nearest ? 1.0 / 9.0 : 0.0;
    }
  }
  float lambert = max(dot(normalize(vNormal), toLight), 0.0);
  pixel = vec4(color * (0.2 + 0.8 * lit * lambert), 1.0);
}
