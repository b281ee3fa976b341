#version 330
// This shader runs once for each vertex.
in vec3 position, normal; // In model space.
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix;

// Each out variable is interpolated across the triangle.
// The fragment shader receives it as an in variable.
out vec3 vPosition, vNormal;

void main() {
  // earlier: begin matrices
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = viewProjectionMatrix * world;
  // earlier: end
  vNormal = normalize(worldNormalMatrix * normal);
}
