#version 300 es
// Every pass draws rectangles of the object, given in its full-size pixels, from a texture.

#pragma settings

layout(location = 0) in vec2 corner;
uniform mat3 toClip;
// The rectangle of the object that the texture spans: its corner, then one over its size.
uniform vec4 source;
uniform vec2 objectSize;
out vec2 uv;
out vec2 onObject;

#ifdef DETAIL
uniform highp sampler2D slopes;
// As `source`, for the draft.
uniform vec4 draft;
out vec2 inDraft;
flat out mat3 slope;

vec3 column(int index) {
  return texelFetch(slopes, ivec2(index, 0), 0).rgb * 8.0 - 4.0;
}
#endif

void main() {
#ifdef DETAIL
  inDraft = (corner - draft.xy) * draft.zw;
  slope = mat3(column(0), column(1), column(2));
#endif
  uv = (corner - source.xy) * source.zw;
  onObject = corner / objectSize;
  gl_Position = vec4((toClip * vec3(corner, 1.0)).xy, 0.0, 1.0);
}
