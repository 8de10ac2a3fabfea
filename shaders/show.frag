#version 300 es
// Puts shaded texels on the screen.
precision highp float;

uniform sampler2D shaded;
in vec2 uv;
out vec4 colour;

void main() {
  // Texels not yet shaded are zero. Dividing by alpha takes them out of the interpolation, so a
  // shaded patch has no dark rim.
  vec4 texel = texture(shaded, uv);
  colour = vec4(texel.rgb / max(texel.a, 0.004), 1.0);
}
