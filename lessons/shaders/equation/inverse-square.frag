#version 330
in vec3 vPosition, vNormal;
uniform vec4 lamp; // The light's position, with w = 1.
uniform vec3 C, ke, Ia;
uniform vec3 Il, cameraPosition;
uniform float ka, kd;
out vec4 pixel;

// Your emissive and ambient terms from step 2.
vec3 yourAmbient() {
  // earlier: begin ambient
  vec3 I = ke + C * ka * Ia;
  // earlier: end
  return I;
}

// Your diffuse term from step 3.
vec3 yourDiffuse(vec3 lamp, vec3 Il) {
  // earlier: begin diffuse
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 diffuse = Il * C * kd * max(dot(N, L), 0.0);
  // earlier: end
  return diffuse;
}

void main() {
  // yours: begin
  float d = length(lamp.xyz - vPosition);
  vec3 arriving = Il / (d * d);
  // yours: end
  vec3 lit = yourDiffuse(lamp.xyz, arriving);
  pixel = vec4(yourAmbient() + lit, 1.0);
}
