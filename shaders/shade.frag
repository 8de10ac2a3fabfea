#version 300 es
// From a pixel's planes to its colour. What depends on the light alone is already in `weights`.
precision highp float;

// Becomes the definitions of IMAGES and WEIGHTS.
#pragma sizes

uniform highp sampler2D planes[IMAGES];
uniform vec4 weights[WEIGHTS];
in vec2 uv;
out vec4 colour;

vec4 elu(vec4 x) {
  return max(x, exp(min(x, 0.0)) - 1.0);
}

// From roughly linear light to sRGB: a square root, straightened near black.
vec3 displayed(vec3 value, float knee) {
  return value * inversesqrt(abs(value) + knee);
}

vec3 relight() {
  // Becomes the pixel network, unrolled into sums of vec4 × scalar: software renderers run loops
  // over uniforms several times slower.
  #pragma network
}

void main() {
  colour = vec4(relight(), 1.0);
}
