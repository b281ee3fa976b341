#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
out vec3 vPosition, vNormal;

void main() {
  // yours: begin
  mat3 M = mat3(modelMatrix);
  vec3 N = transpose(inverse(M)) * normal;
  // yours: end
  vNormal = normalize(N);
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = projectionMatrix * viewMatrix * world;
}
