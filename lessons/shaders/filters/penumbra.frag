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

// Reads 24 taps in a disc whose radius is reach. In the
// result, x is the fraction of taps that are blockers,
// and y is the sum of their distances divided by 24.
vec2 search(vec4 clip, float reach) {
  vec2 found = vec2(0.0);
  for (int i = 0; i < 24; i++) {
    float turn = 2.39996 * float(i); // The golden angle.
    float along = reach * sqrt((float(i) + 0.5) / 24.0);
    vec2 offset = along * vec2(cos(turn), sin(turn));
    offset /= tan(radians(fov / 2.0));
    vec2 place = (clip.xy + offset) / clip.w;
    float z = texture(map, place * 0.5 + 0.5).r;
    float d = near * far / (far - z * (far - near));
    if (d < clip.w - 0.08 - abs(reach)) {
      found += vec2(1.0, d) / 24.0;
    }
  }
  return found;
}

void main() {
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  vec2 found = search(clip, 0.5 * radius);
  float reach = 0.0;
  if (found.x > 0.0) {
    reach = filterRadius(clip.w, found.y / found.x);
  }
  float lit = 1.0 - search(clip, reach).x;
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
