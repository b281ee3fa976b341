#version 330
in vec3 vPosition, vNormal;
uniform vec3 C, ke, Ia;
uniform vec3 Il, lamp; // The light's colour and position.
uniform vec3 cameraPosition;
uniform float ka, kd, ks, n;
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

// N, L and V have length 1.
float highlight(vec3 N, vec3 L, vec3 V) {
  // yours: begin
  if (dot(N, L) <= 0.0) { return 0.0; }
  vec3 R = 2.0 * dot(N, L) * N - L;
  return pow(max(dot(V, R), 0.0), n);
  // yours: end
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 V = normalize(cameraPosition - vPosition);
  vec3 specular = Il * ks * highlight(N, L, V);
  vec3 lit = yourDiffuse() + specular;
  pixel = vec4(yourAmbient() + lit, 1.0);
}
