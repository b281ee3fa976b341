#version 330
// An in variable has a different value at each pixel.
in vec3 vNormal;
out vec4 pixel;

void main() {
  vec3 N = normalize(vNormal);
  float right = N.x;
  float up = N.y;
  float front = N.z;
  pixel = vec4(right, up, front, 1.0);
}
