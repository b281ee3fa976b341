#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform vec3 C, toLight;
out vec4 pixel;

// Your transform from step 2.
vec4 yourClip() {
  // earlier: begin light-space
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  // earlier: end
  return clip;
}

void main() {
  vec4 clip = yourClip();
  // yours: begin
  vec3 divided = clip.xyz / clip.w;
  vec3 inMap = divided * 0.5 + 0.5;
  // yours: end
  float nearest = texture(map, inMap.xy).r;
  float lit = inMap.z - 0.01 <= nearest ? 1.0 : 0.0;
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
