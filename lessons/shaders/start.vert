#version 330
// This shader runs once for each vertex of the object.
in vec3 position, normal; // In model space.
in vec2 uv;
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix;
out vec3 vPosition, vNormal;
out vec2 vUv;

void main() {
  vPosition = vec3(modelMatrix * vec4(position, 1.0));
  vNormal = normalize(worldNormalMatrix * normal);
  vUv = uv;
  gl_Position = viewProjectionMatrix * vec4(vPosition, 1.0);
}
