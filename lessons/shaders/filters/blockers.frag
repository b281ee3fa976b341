#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float near, far, fov, radius;
uniform vec3 C, toLight;
out vec4 pixel;

// The distance from the lamp that the map holds
// at tap i, from 0 to 23, round this point.
float tap(int i); // Written out below.

// d is this point's distance, less a bias.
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

vec4 clip;   // Its w is the point's distance.
float reach; // The radius of the disc of taps.

float tap(int i) {
  float turn = 2.39996 * float(i); // Golden angle.
  float along = reach * sqrt((float(i) + 0.5) / 24.0);
  vec2 offset = along * vec2(cos(turn), sin(turn));
  offset /= tan(radians(fov / 2.0));
  vec2 place = (clip.xy + offset) / clip.w;
  float z = texture(map, place * 0.5 + 0.5).r;
  return near * far / (far - z * (far - near));
}

// A wider disc meets more of a sloping floor.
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
