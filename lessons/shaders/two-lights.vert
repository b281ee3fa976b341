#version 330
// Places each vertex, and passes its point and normal on in the world's space.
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
