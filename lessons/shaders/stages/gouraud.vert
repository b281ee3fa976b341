#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
uniform mat3 worldNormalMatrix; // The normal matrix.
uniform vec3 C, lamp; // Surface colour, light position.
uniform vec3 cameraPosition;
out vec3 vColor;
vec3 vPosition; // The vertex, in world space.

// Your transform from step 2. It sets vPosition
// and gl_Position.
void yourTransform() {
  // earlier: begin matrices
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = projectionMatrix * viewMatrix * world;
  // earlier: end
}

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
  yourTransform();
  vec4 world = vec4(vPosition, 1.0);
  // yours: begin
  vec3 N = normalize(worldNormalMatrix * normal);
  vColor = shade(world.xyz, N);
  // yours: end
}
