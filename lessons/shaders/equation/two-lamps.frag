#version 330
in vec3 vPosition, vNormal;
uniform vec3 lamps[2], colours[2];
uniform vec3 C, ke, Ia;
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
vec3 yourDiffuse(vec3 lamp, vec3 Il) {
  // earlier: begin diffuse
  vec3 N = normalize(vNormal);
  vec3 L = normalize(lamp - vPosition);
  vec3 diffuse = Il * C * kd * max(dot(N, L), 0.0);
  // earlier: end
  return diffuse;
}

// Your Blinn-Phong highlight from step 5.
float yourHighlight(vec3 N, vec3 toLamp, vec3 toEye) {
  // earlier: begin blinn
  vec3 L = normalize(toLamp);
  vec3 V = normalize(toEye);
  if (dot(N, L) <= 0.0) { return 0.0; }
  vec3 H = normalize(L + V);
  return pow(max(dot(N, H), 0.0), n);
  // earlier: end
}

// Returns the diffuse term plus the specular term of
// light i, whose position is lamps[i].
vec3 reflected(int i) {
  vec3 N = normalize(vNormal);
  vec3 toLamp = lamps[i] - vPosition;
  vec3 toEye = cameraPosition - vPosition;
  float s = yourHighlight(N, toLamp, toEye);
  vec3 diffuse = yourDiffuse(lamps[i], colours[i]);
  return diffuse + colours[i] * ks * s;
}

void main() {
  vec3 ambient = yourAmbient();
  // yours: begin
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 2; i++) {
    sum += reflected(i);
  }
  vec3 I = ambient + sum;
  // yours: end
  pixel = vec4(I, 1.0);
}
