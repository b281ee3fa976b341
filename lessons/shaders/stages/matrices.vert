#version 330
in vec3 position, normal; // In model space.
uniform mat4 modelMatrix;      // Model to world space.
uniform mat4 viewMatrix;       // World to eye space.
uniform mat4 projectionMatrix; // Eye to clip space.
uniform mat3 worldNormalMatrix;
out vec3 vPosition, vNormal;

void main() {
  // yours: begin
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = projectionMatrix * viewMatrix * world;
  // yours: end
  vNormal = normalize(worldNormalMatrix * normal);
}
