#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewProjectionMatrix;
out vec3 vPosition, vNormal;

void main() {
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  // This is wrong if the axes have different scales.
  vNormal = normalize(mat3(modelMatrix) * normal);
  gl_Position = viewProjectionMatrix * world;
}
