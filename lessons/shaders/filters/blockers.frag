#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float near, far, fov, radius;
uniform vec3 C, toLight;
out vec4 pixel;

// Returns the distance from the light that the shadow map
// stores at tap i. The taps have the numbers 0 to 23.
float tap(int i); // Its body is below.

// d is this point's distance from the light, minus a bias.
float blockerDistance(float d) {
  // yours: begin
  float sum = 0.0;
  float count = 0.0;
  for (int i = 0; i < 24; i++) {
    if (tap(i) < d) { sum += tap(i); count += 1.0; }
  }
  if (count == 0.0) { return d; }
  return sum / count;
  // yours: end
}

vec4 clip;   // clip.w is the distance from the light.
float reach; // The radius of the disc of taps.

float tap(int i) {
  float turn = 2.39996 * float(i); // The golden angle.
  float along = reach * sqrt((float(i) + 0.5) / 24.0);
  vec2 offset = along * vec2(cos(turn), sin(turn));
  offset /= tan(radians(fov / 2.0));
  vec2 place = (clip.xy + offset) / clip.w;
  float z = texture(map, place * 0.5 + 0.5).r;
  return near * far / (far - z * (far - near));
}

// Returns the point's distance minus a bias. A wider disc
// covers more of a sloping floor, so it needs more bias.
float biased() { return clip.w - 0.08 - reach; }

void main() {
  clip = lightMatrix * vec4(vPosition, 1.0);
  reach = 0.5 * radius;
  reach = radius * (clip.w / blockerDistance(biased()) - 1.0);
  float lit = 0.0;
  for (int i = 0; i < 24; i++) {
    if (biased() <= tap(i)) { lit += 1.0 / 24.0; }
  }
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
