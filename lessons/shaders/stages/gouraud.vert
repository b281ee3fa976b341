#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix; // The normal matrix.
uniform vec3 C, lamp; // Surface colour, light position.
uniform vec3 cameraPosition;
out vec3 vColor;

// Returns the colour of the point P, whose normal is N.
// Both are in world space, and N must have length 1.
vec3 shade(vec3 P, vec3 N) {
  vec3 L = normalize(lamp - P);
  if (dot(N, L) <= 0.0) { return 0.21 * C; }
  vec3 H = normalize(L + normalize(cameraPosition - P));
  float lobe = pow(max(dot(N, H), 0.0), 80.0);
  return C * (0.21 + 0.7 * dot(N, L)) + 0.7 * lobe;
}

void main() {
  vec4 world = modelMatrix * vec4(position, 1.0);
  gl_Position = viewProjectionMatrix * world;
  // yours: begin
  vec3 N = normalize(worldNormalMatrix * normal);
  vColor = shade(world.xyz, N);
  // yours: end
}
