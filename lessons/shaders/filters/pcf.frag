#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform vec3 C, toLight;
out vec4 pixel;

// Does one shadow test at the texture coordinates place.
// Returns 1 if the point is lit, and 0 otherwise.
float test(vec2 place, float depth) {
  float nearest = texture(map, place).r;
  return depth - 0.014 <= nearest ? 1.0 : 0.0;
}

float filtered(vec2 place, float depth) {
  // size is the map's width and height, in texels.
  float size = float(textureSize(map, 0).x);
  // yours: begin
  float sum = 0.0;
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      sum += test(place + vec2(x, y) / size, depth);
    }
  }
  return sum / 9.0;
  // yours: end
}

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
  float lit = filtered(inMap.xy, inMap.z);
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
