#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal;
uniform mat4 lightMatrix;
uniform sampler2D map;
uniform float radius; // The light's radius.
uniform float near, far, fov;
uniform vec3 C, toLight;
out vec4 pixel;

// Both parameters are distances from the light.
float filterRadius(float receiver, float blocker) {
  // yours: begin
  return radius * (receiver - blocker) / blocker;
  // yours: end
}

vec4 clip;   // clip.w is the distance from the light.
float reach; // The radius of the disc of taps.

// Returns the distance that the map stores at tap i.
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
float biased() { return clip.w - 0.08 - abs(reach); }

// Your search for blockers from step 4.
float yourBlockerDistance(float d) {
  // earlier: begin blockers
  float sum = 0.0;
  float count = 0.0;
  for (int i = 0; i < 24; i++) {
    if (tap(i) < d) { sum += tap(i); count += 1.0; }
  }
  if (count == 0.0) { return d; }
  return sum / count;
  // earlier: end
}

void main() {
  clip = lightMatrix * vec4(vPosition, 1.0);
  reach = 0.5 * radius;
  float d = biased();
  float blocker = yourBlockerDistance(d);
  reach = blocker < d ? filterRadius(clip.w, blocker) : 0.0;
  float lit = 0.0;
  for (int i = 0; i < 24; i++) {
    if (biased() <= tap(i)) { lit += 1.0 / 24.0; }
  }
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
