#version 300 es
// From a pixel's planes to its colour. What depends on the light alone is already in the weights.
precision highp float;
precision highp int;

// Becomes the definitions of IMAGES, WEIGHTS, and the switches tested below.
#pragma settings

uniform highp sampler2D planes[IMAGES];
uniform vec3 light;
in vec2 uv;
out vec4 colour;

#if defined(WEIGHTS_IN_TEXTURE)
uniform highp sampler2D weights;
#define W(i) texelFetch(weights, ivec2((i) & 255, (i) >> 8), 0)
#elif defined(WEIGHTS_IN_BLOCK)
layout(std140) uniform Weights { vec4 weights[WEIGHTS]; };
#define W(i) weights[i]
#else
uniform vec4 weights[WEIGHTS];
#define W(i) weights[i]
#endif

// With an alpha of zero this is ReLU.
vec4 elu(vec4 x, float alpha) {
  return max(x, 0.0) + alpha * (exp(min(x, 0.0)) - 1.0);
}

vec3 relight() {
  // Becomes the pixel network, which defines `p0`, the first three planes, and `value`.
  #pragma network

#ifdef KNEE
  // A square root, straightened near black.
  value *= inversesqrt(abs(value) + KNEE);
#endif
#ifdef LUMINANCE
  value *= p0;
#endif
#ifdef LINEAR_LIGHT
  vec3 curved = 1.055 * pow(max(value, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  value = mix(12.92 * value, curved, step(0.0031308, value));
#endif
  return value;
}

void main() {
  colour = vec4(relight(), 1.0);
}
