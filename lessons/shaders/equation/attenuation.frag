#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, ke, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform float ka, kd;
uniform float a, b, c;
out vec4 pixel;

// Your emissive and ambient terms from step 2.
vec3 yourAmbient() {
  // earlier: begin ambient
  vec3 I = ke + C * ka * Ia;
  // earlier: end
  return I;
}

// Your diffuse term from step 3.
vec3 yourDiffuse() {
  // earlier: begin diffuse
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 diffuse = Il * C * kd * max(dot(N, L), 0.0);
  // earlier: end
  return diffuse;
}

// Returns the attenuation factor at the distance d.
float f(float d) {
  // yours: begin
  return min(1.0, 1.0 / (a + b * d + c * d * d));
  // yours: end
}

void main() {
  float d = distance(lamp, vPosition);
  vec3 lit = f(d) * yourDiffuse();
  pixel = vec4(yourAmbient() + lit, 1.0);
}
