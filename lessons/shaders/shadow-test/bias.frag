#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float bias = 0.01; // 0.00001..0.3 The depth bias.
uniform vec3 C, toLight;
out vec4 pixel;

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
  // yours: begin
  float nearest = texture(map, inMap.xy).r;
  float lit = inMap.z - bias <= nearest ? 1.0 : 0.0;
  // yours: end
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
