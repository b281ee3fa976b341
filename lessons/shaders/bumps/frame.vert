#version 330
// Outputs the tangent, the bitangent and the normal,
// all in world space.
in vec3 position, normal;
in vec3 tangent, bitangent;
in vec2 uv;
uniform mat4 modelMatrix, viewProjectionMatrix;
uniform mat3 worldNormalMatrix;
out vec3 vPosition, vNormal, vTangent, vBitangent;
out vec2 vUv;

void main() {
  vUv = uv;
  vNormal = normalize(worldNormalMatrix * normal);
  vTangent = normalize(mat3(modelMatrix) * tangent);
  vBitangent = normalize(mat3(modelMatrix) * bitangent);
  vPosition = (modelMatrix * vec4(position, 1.0)).xyz;
  gl_Position = viewProjectionMatrix * vec4(vPosition, 1.0);
}
