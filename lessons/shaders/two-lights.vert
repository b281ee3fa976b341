#version 330
// Outputs each vertex's position and normal in world space.
in vec3 position;
in vec3 normal;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
out vec3 P;
out vec3 surfaceNormal;

void main() {
  P = vec3(modelMatrix * vec4(position, 1.0));
  surfaceNormal = transpose(inverse(mat3(modelMatrix))) * normal;
  gl_Position = projectionMatrix * viewMatrix * vec4(P, 1.0);
}
