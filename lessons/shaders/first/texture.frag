#version 330
in vec3 vPosition; // The point, in world space.
in vec3 vNormal;
in vec2 vUv;       // The texture coordinates.
uniform vec3 L;
uniform sampler2D image;
out vec4 pixel;

// Your cosine from step 5.
float yourCosine(vec3 N) {
  // earlier: begin cosine
  float cosine = max(dot(N, L), 0.0);
  // earlier: end
  return cosine;
}

void main() {
  vec3 N = normalize(vNormal);
  float cosine = yourCosine(N);
  // yours: begin
  vec3 paint = texture(image, vUv).rgb;
  vec3 colour = paint * cosine;
  // yours: end
  pixel = vec4(colour, 1.0);
}
