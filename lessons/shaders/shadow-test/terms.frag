#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float bias = 0.01; // 0.00001..0.3 The depth bias.
uniform vec3 C, toLight;
uniform vec3 cameraPosition;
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

// Your test with a bias from step 5.
float yourTest(vec3 inMap) {
  // earlier: begin bias
  float nearest = texture(map, inMap.xy).r;
  float lit = inMap.z - bias <= nearest ? 1.0 : 0.0;
  // earlier: end
  return lit;
}

void main() {
  vec4 clip = yourClip();
  vec3 inMap = yourInMap(clip);
  float lit = yourTest(inMap);

  vec3 N = normalize(vNormal);
  vec3 V = normalize(cameraPosition - vPosition);
  float cosine = max(dot(N, toLight), 0.0);
  float NH = max(dot(N, normalize(toLight + V)), 0.0);
  vec3 ambient = 0.25 * C;
  vec3 diffuse = 0.6 * C * cosine;
  float specular = 0.0;
  if (cosine > 0.0) { specular = 0.4 * pow(NH, 20.0); }
  // yours: begin
  vec3 I = ambient + lit * (diffuse + specular);
  // yours: end
  pixel = vec4(I, 1.0);
}
