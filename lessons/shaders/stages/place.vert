#version 330
// Runs once for each vertex.
in vec3 position, normal; // In the model's own space.
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix;

// Each out is blended across the triangle, and
// reaches the fragment shader as an in.
out vec3 vPosition, vNormal;

void main() {
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  vNormal = normalize(worldNormalMatrix * normal);
  gl_Position = viewProjectionMatrix * world;
}
