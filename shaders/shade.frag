#version 300 es
// From a pixel's planes and normal to its colour. What depends on the light alone is already in the
// weights.
precision highp float;
precision highp int;
precision highp sampler2DArray;

// Becomes the definitions of WEIGHTS and the switches tested below.
#pragma settings

uniform sampler2DArray planes;
uniform sampler2DArray normals;
uniform vec3 light;
uniform vec3 tint;
uniform float strength;
in vec2 uv;
// The place that is being shaded.
vec2 here;

#if defined(USES_SURROUNDINGS) || defined(NEAR)
// As in rect.vert.
uniform vec4 source;
#define ON_OBJECT (source.xy + here / source.zw)
#endif

#ifdef USES_SURROUNDINGS
// The planes of a coarser level, and what they span.
uniform sampler2DArray surroundings;
uniform vec4 wider;
bool isWide = false;
#endif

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

// For IN_FOURS, becomes a variable for each weight, and `hold`, which fills them.
#pragma held

// With an alpha of zero this is ReLU.
vec4 elu(vec4 x, float alpha) {
  return max(x, 0.0) + alpha * (exp(min(x, 0.0)) - 1.0);
}

vec3 toSrgb(vec3 value) {
  vec3 curved = 1.055 * pow(max(value, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  return mix(12.92 * value, curved, step(0.0031308, value));
}

vec3 toLinear(vec3 value) {
  vec3 curved = pow((max(value, 0.0) + 0.055) / 1.055, vec3(2.4));
  return mix(max(value, 0.0) / 12.92, curved, step(0.04045, value));
}

// Three planes, or their mean over the 3 × 3 pixels around: as far as tiles overlap.
vec3 fetch(float image, bool blurred) {
#ifdef USES_SURROUNDINGS
  if (isWide) return texture(surroundings, vec3((ON_OBJECT - wider.xy) * wider.zw, image)).rgb;
#endif
#ifdef USES_NEIGHBOURS
  if (blurred) {
    vec2 away = 0.75 / vec2(textureSize(planes, 0).xy);
    vec2 across = vec2(away.x, -away.y);
    vec4 sum = texture(planes, vec3(here + away, image)) + texture(planes, vec3(here - away, image));
    sum += texture(planes, vec3(here + across, image)) + texture(planes, vec3(here - across, image));
    return sum.rgb / 4.0;
  }
#endif
  return texture(planes, vec3(here, image)).rgb;
}

// Lambert and GGX, from the planes of surface maps.
vec3 reflected(vec3 albedo, vec3 specular, vec3 rest) {
  vec2 slope = rest.xy * 2.0 - 1.0;
  vec3 facing = normalize(vec3(slope, sqrt(max(1e-4, 1.0 - dot(slope, slope)))));
  float toLight = max(dot(facing, light), 0.0);
  float toHalf = max(dot(facing, normalize(light + vec3(0.0, 0.0, 1.0))), 0.0);
  float alpha = max(rest.z, 0.12) * max(rest.z, 0.12);
  float facets = alpha / (toHalf * toHalf * (alpha * alpha - 1.0) + 1.0);
  float k = alpha / 2.0;
  float gloss = facets * facets / (4.0 * mix(toLight, 1.0, k) * mix(facing.z, 1.0, k));
  return toSrgb((toLinear(albedo) + toLinear(specular) * gloss) * toLight);
}

vec3 relit(bool blurred) {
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
  value = toSrgb(value);
#endif
  return clamp(value, 0.0, 1.0);
}

vec3 normal() {
  return normalize(texture(normals, vec3(here, 0.0)).rgb * 2.0 - 1.0);
}

#ifdef USES_SURROUNDINGS
// The relit colour of the pixel's surroundings.
vec3 around() {
  isWide = true;
  vec3 value = relit(false);
  isWide = false;
  return value;
}
#endif

#ifdef USES_NEIGHBOURS
vec2 lean(float right, float up) {
  return texture(normals, vec3(here + vec2(right, -up) / vec2(textureSize(normals, 0).xy), 0.0)).xy;
}

// Its columns say how the normal's x and y change in a pixel to the right, and in one upwards.
// Four reads between the pixels would do, but Mesa rounds those to eight bits.
mat2 bends() {
  vec2 rising = lean(1.0, 1.0) - lean(-1.0, -1.0);
  vec2 falling = lean(1.0, -1.0) - lean(-1.0, 1.0);
  vec2 right = rising + falling + 2.0 * (lean(1.0, 0.0) - lean(-1.0, 0.0));
  vec2 up = rising - falling + 2.0 * (lean(0.0, 1.0) - lean(0.0, -1.0));
  return mat2(right, up) / 4.0;
}
#endif

float highlight(float sharpness) {
  return pow(max(dot(normal(), normalize(light + vec3(0.0, 0.0, 1.0))), 0.0), sharpness);
}

// Becomes a file of modes/, which defines `seen`: the pixel's colour in sRGB.
#pragma mode

#ifdef NEAR
// A node of the grid: its place, then one over the grid's spacing. render/lighting.js explains.
uniform vec4 node;
// The lamp's place over the object, then its power.
uniform vec4 lamp;
#endif

vec4 shaded() {
#if defined(NEAR)
  vec2 share = max(1.0 - abs(ON_OBJECT - node.xy) * node.zw, 0.0);
  vec3 ray = lamp.xyz - vec3(ON_OBJECT, 0.0);
  return vec4(toLinear(min(seen(), 1.0)) * tint * share.x * share.y * lamp.w / dot(ray, ray), 1.0);
#elif defined(TINTED)
  // One term of a sum in linear light.
  return vec4(toLinear(min(seen(), 1.0)) * tint, 1.0);
#else
  return vec4(seen(), 1.0);
#endif
}

#ifdef IN_FOURS
layout(location = 0) out vec4 colours[4];

// A fragment stands for 2 × 2 texels, and reads the weights once for all four.
void main() {
  hold();
  vec2 texel = vec2(dFdx(uv.x), dFdy(uv.y)) / 2.0;
  vec4 a, b, c, d;
  // The bound is one that the compiler cannot know, so that this stays a loop.
  for (int index = 0; index < 4 + int(light.z > 2.0); index++) {
    here = uv + (vec2(index & 1, index >> 1) - 0.5) * texel;
    a = b;
    b = c;
    c = d;
    d = shaded();
  }
  colours[0] = a;
  colours[1] = b;
  colours[2] = c;
  colours[3] = d;
}
#else
out vec4 colour;

void main() {
  here = uv;
  colour = shaded();
}
#endif
