#version 300 es
// The three small passes that prepare a draft for its detail. render/detail.js has the formula.
precision highp float;
precision highp sampler2D;
precision highp sampler2DArray;

// Becomes the switch that chooses the pass.
#pragma settings

uniform sampler2DArray guide;
uniform sampler2D shaded;
uniform sampler2D small;
// The fraction of the draft's width and height that is in use.
uniform vec2 used;
in vec2 uv;
out vec4 colour;

#if defined(SMALL_GUIDE)

void main() {
  colour = vec4(texture(guide, vec3(uv, 0.0)).rgb, 1.0);
}

#elif defined(SLOPES)

const int SIDE = 24;
// Holds the slopes at nothing where the guide hardly changes.
const float STIFFNESS = 0.003;

// Least squares on the differences between neighbours. Each of three texels gets a column.
void main() {
  vec2 size = vec2(textureSize(shaded, 0)) * used;
  mat3 guides = mat3(STIFFNESS);
  mat3 colours = mat3(0.0);
  for (int index = 0; index < SIDE * SIDE; index++) {
    ivec2 here = ivec2((vec2(index % SIDE, index / SIDE) + 0.5) / float(SIDE) * (size - 1.0));
    ivec2 next = here + ((index + index / SIDE) % 2 == 0 ? ivec2(1, 0) : ivec2(0, 1));
    vec4 first = texelFetch(shaded, here, 0);
    vec4 second = texelFetch(shaded, next, 0);
    vec3 change = (texelFetch(small, next, 0) - texelFetch(small, here, 0)).rgb * first.a * second.a;
    // One strong edge, such as the object's outline, must not decide for all of its surface.
    vec3 weighted = change * inversesqrt(1.0 + 100.0 * dot(change, change));
    guides += outerProduct(change, weighted);
    colours += outerProduct(second.rgb - first.rgb, weighted);
  }
  mat3 found = colours * inverse(guides);
  vec3 column = found * vec3(equal(ivec3(gl_FragCoord.x), ivec3(0, 1, 2)));
  colour = vec4(column / 8.0 + 0.5, 1.0);
}

#else

flat in mat3 slope;

void main() {
  vec4 texel = texture(shaded, uv);
  vec3 rest = texel.rgb - slope * (texture(small, uv).rgb - 0.5);
  colour = vec4(rest / 4.0 + 0.375, 1.0) * texel.a;
}

#endif
