#version 300 es
// From a sum of lamps in linear light to sRGB, texel for texel.
precision highp float;

uniform highp sampler2D sum;
out vec4 colour;

void main() {
  vec3 total = texelFetch(sum, ivec2(gl_FragCoord.xy), 0).rgb;
  vec3 curved = 1.055 * pow(max(total, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  colour = vec4(mix(12.92 * total, curved, step(0.0031308, total)), 1.0);
}
