#version 330
in vec3 vPosition; // The point, in world space.
in vec3 vNormal;
uniform vec3 lamp; // The light's position.
uniform vec3 Il;   // The light's colour.
uniform vec3 C, ke, Ia;
uniform float ka, kd;
out vec4 pixel;

// Your emissive and ambient terms from step 2.
vec3 yourAmbient() {
  // earlier: begin ambient
  vec3 I = ke + C * ka * Ia;
  // earlier: end
  return I;
}

void main() {
  // yours: begin
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 diffuse = Il * C * kd * max(dot(N, L), 0.0);
  // yours: end
  pixel = vec4(yourAmbient() + diffuse, 1.0);
}
