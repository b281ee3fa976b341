#version 330
// Lambert's law, with normals from a normal map.
in vec3 vPosition, vNormal;
in vec3 vTangent, vBitangent;
in vec2 vUv;
in float seen; // From the built-in shadows: 1 is lit.
uniform sampler2D normals;
uniform vec3 C, lamp; // Surface colour, light position.
out vec4 pixel;

void main() {
  mat3 frame = mat3(vTangent, vBitangent, vNormal);
  vec3 stored = texture(normals, vUv).rgb;
  // earlier: begin normal-map
  vec3 N = normalize(frame * (stored - 0.5));
  // earlier: end
  float cosine = dot(N, normalize(lamp - vPosition));
  float light = 0.2 + 0.85 * seen * max(cosine, 0.0);
  pixel = vec4(C * light, 1.0);
}
