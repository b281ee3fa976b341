#version 330
in vec3 position, normal;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
uniform mat4 viewProjectionMatrix;
uniform mat3 worldNormalMatrix;
uniform float A = 0.12;         // 0..0.3 The amplitude.
uniform float wavelength = 0.8; // 0.3..3 One wave's height.
uniform float phase = 0.1;      // 0..1 The shift, in waves.
const float PI = 3.14159265;
out vec3 vPosition, vNormal;

// Your transform from step 2. It sets vPosition
// and gl_Position.
void yourTransform() {
  // earlier: begin matrices
  vec4 world = modelMatrix * vec4(position, 1.0);
  vPosition = world.xyz;
  gl_Position = projectionMatrix * viewMatrix * world;
  // earlier: end
}

void main() {
  yourTransform();
  vec3 P = vPosition;
  // yours: begin
  P.x += A * sin(2.0 * PI * (P.y / wavelength - phase));
  // yours: end
  vPosition = P;
  vNormal = normalize(worldNormalMatrix * normal);
  gl_Position = viewProjectionMatrix * vec4(P, 1.0);
}
