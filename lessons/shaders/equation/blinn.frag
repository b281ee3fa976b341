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

// N has length 1. toLamp and toEye go from the point to
// the light and to the eye, and are not normalized.
float highlight(vec3 N, vec3 toLamp, vec3 toEye) {
  // yours: begin
  vec3 L = normalize(toLamp);
  vec3 V = normalize(toEye);
  if (dot(N, L) <= 0.0) { return 0.0; }
  vec3 H = normalize(L + V);
  return pow(max(dot(N, H), 0.0), n);
  // yours: end
}

void main() {
  vec3 N = normalize(vNormal);
  vec3 toLamp = lamp - vPosition;
  vec3 toEye = cameraPosition - vPosition;
  float lobe = highlight(N, toLamp, toEye);
  vec3 lit = yourDiffuse() + Il * ks * lobe;
  pixel = vec4(yourAmbient() + lit, 1.0);
}
