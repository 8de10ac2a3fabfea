#version 300 es
// From the texture that was shaded into to its target, texel for texel.
precision highp float;

// Becomes the switches tested below.
#pragma settings

uniform highp sampler2DArray sum;
// The texels that it has before the target's first.
uniform highp ivec2 margin;
out vec4 colour;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy) + margin;
#ifdef IN_FOURS
  vec3 total = texelFetch(sum, ivec3(texel >> 1, (texel.x & 1) + 2 * (texel.y & 1)), 0).rgb;
#else
  vec3 total = texelFetch(sum, ivec3(texel, 0), 0).rgb;
#endif
#ifdef TINTED
  vec3 curved = 1.055 * pow(max(total, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  total = mix(12.92 * total, curved, step(0.0031308, total));
#endif
  colour = vec4(total, 1.0);
}
