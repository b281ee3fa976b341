#version 330
in vec3 position, normal;
in vec3 tangent, bitangent;
in vec2 uv;
uniform sampler2D heights;
uniform float relief = 0.06; // 0..0.2 The stones' height.
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix;
out vec3 vPosition, vNormal, vTangent, vBitangent;
out vec2 vUv;

void main() {
  // yours: begin
  float h = texture(heights, uv).r;
  vec3 moved = position + normal * relief * h;
  // yours: end
  vUv = uv;
  vNormal = normalize(worldNormalMatrix * normal);
  vTangent = normalize(mat3(modelMatrix) * tangent);
  vBitangent = normalize(mat3(modelMatrix) * bitangent);
  vPosition = (modelMatrix * vec4(moved, 1.0)).xyz;
  gl_Position = viewProjectionMatrix * vec4(vPosition, 1.0);
}
