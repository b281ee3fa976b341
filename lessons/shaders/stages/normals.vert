#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
out vec3 vPosition, vNormal;

// Your transform from step 2. It sets vPosition
// and gl_Position.
void yourTransform() {
  // earlier: begin matrices
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = projectionMatrix * viewMatrix * world;
  // earlier: end
}

void main() {
  // yours: begin
  mat3 M = mat3(modelMatrix);
  vec3 N = transpose(inverse(M)) * normal;
  // yours: end
  vNormal = normalize(N);
  yourTransform();
}
