#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform vec3 C, toLight;
out vec4 pixel;

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
  vec2 texel = 1.0 / vec2(textureSize(map, 0));
  float mean = 0.0;
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      vec2 near = inMap.xy + vec2(x, y) * texel;
      mean += texture(map, near).r / 9.0;
    }
  }
  float lit = inMap.z - 0.012 <= mean ? 1.0 : 0.0;
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
