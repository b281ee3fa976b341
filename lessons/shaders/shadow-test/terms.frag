#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float bias = 0.01; // 0.00001..0.3 The depth bias.
uniform vec3 C, toLight;
uniform vec3 cameraPosition;
out vec4 pixel;

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
  float nearest = texture(map, inMap.xy).r;
  float lit = inMap.z - bias <= nearest ? 1.0 : 0.0;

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
