#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map; // The red channel holds the depth.
uniform vec3 C, toLight;
out vec4 pixel;

// Your transform from step 2.
vec4 yourClip() {
  // earlier: begin light-space
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  // earlier: end
  return clip;
}

// Your conversion from step 3.
vec3 yourInMap(vec4 clip) {
  // earlier: begin divide
  vec3 divided = clip.xyz / clip.w;
  vec3 inMap = divided * 0.5 + 0.5;
  // earlier: end
  return inMap;
}

void main() {
  vec4 clip = yourClip();
  vec3 inMap = yourInMap(clip);
  // yours: begin
  float nearest = texture(map, inMap.xy).r;
  float lit = inMap.z <= nearest ? 1.0 : 0.0;
  // yours: end
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
