#version 300 es
// Puts shaded texels on the screen, through the chain of filters that are on. They come after the
// cache of shaded tiles, so changing one shades nothing.
precision highp float;
precision highp sampler2DArray;

// Becomes the switches tested below.
#pragma settings

uniform highp sampler2D shaded;
uniform sampler2DArray guide;
uniform sampler2DArray mask;
// Gamma, brightness, contrast.
uniform vec3 tone;
// Circles in the canvas's pixels: centre, then radius.
uniform vec3 lens;
uniform vec3 spot;
// Its x is where a wiped picture starts.
uniform vec3 wipe;
uniform float opacity;
// The opacity outside the mask.
uniform float veil;
in vec2 uv;
in vec2 onObject;
out vec4 colour;

#ifdef DETAIL
in vec2 inDraft;
flat in mat3 slope;
#endif

vec3 mapped(vec3 value) {
  float grey = dot(value, vec3(0.2126, 0.7152, 0.0722));
#if defined(MAP_GREY)
  return vec3(grey);
#elif defined(MAP_NEGATIVE)
  return 1.0 - value;
#elif defined(MAP_HEAT)
  return clamp(grey * vec3(2.4, 2.2, 3.0) - vec3(0.0, 0.8, 2.0), 0.0, 1.0);
#elif defined(MAP_SPECTRUM)
  return clamp(1.5 - abs(4.0 * grey - vec3(3.0, 2.0, 1.0)), 0.0, 1.0);
#else
  return value;
#endif
}

void main() {
  // Texels not yet shaded are zero. Dividing by alpha takes them out of the interpolation, so a
  // shaded patch has no dark rim.
#ifdef DETAIL
  vec4 texel = texture(shaded, inDraft);
  vec3 rest = texel.rgb * (4.0 / max(texel.a, 0.004)) - 1.5;
  vec3 detail = slope * (texture(guide, vec3(uv, 0.0)).rgb - 0.5);
  colour = vec4(clamp(rest + detail, 0.0, 1.0), opacity);
#else
  vec4 texel = texture(shaded, uv);
  colour = vec4(texel.rgb / max(texel.a, 0.004), opacity);
#endif
#ifdef MASK
  colour.a *= max(veil, texture(mask, vec3(onObject, 0.0)).r);
#endif
#ifdef SPOT
  colour.rgb *= mix(1.0, 0.12, smoothstep(0.55, 1.0, distance(gl_FragCoord.xy, spot.xy) / spot.z));
#endif
#ifdef TONE
  vec3 curved = pow(max(colour.rgb, 1e-6), vec3(1.0 / tone.x));
  colour.rgb = clamp((curved + tone.y - 0.5) * tone.z + 0.5, 0.0, 1.0);
#endif
  colour.rgb = mapped(colour.rgb);
#ifdef WIPE
  if (gl_FragCoord.x < wipe.x) discard;
#endif
#ifdef LENS
  if (distance(gl_FragCoord.xy, lens.xy) > lens.z) discard;
#endif
}
