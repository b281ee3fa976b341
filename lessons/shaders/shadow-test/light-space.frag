#version 330
#pragma shadow_test(lit)
in vec3 vPosition, vNormal; // In world space.
// Transforms world space to the light's clip space.
uniform mat4 lightMatrix;
uniform mat4 modelMatrix, viewMatrix;
uniform sampler2D map;
uniform vec3 C, toLight;
out vec4 pixel;

float test(vec4 clip); // Its body is below.

void main() {
  // yours: begin
  vec4 clip = lightMatrix * vec4(vPosition, 1.0);
  // yours: end
  float lit = test(clip);
  float cosine = dot(normalize(vNormal), toLight);
  float light = 0.25 + 0.75 * lit * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}

// This function does the rest of the shadow test. You
// will write a clearer version in the next three steps.
float test(vec4 clip) {
  vec4 moved = clip + clip.w;
  float nearest = textureProj(map, moved).r;
  return step(moved.z, moved.w * (nearest + 0.01));
}
