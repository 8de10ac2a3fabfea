#version 300 es
// Every pass draws rectangles of the object, given in its full-size pixels, from a texture.

layout(location = 0) in vec2 corner;
uniform mat3 toClip;
// The rectangle of the object that the texture spans: its corner, then one over its size.
uniform vec4 source;
uniform vec2 objectSize;
out vec2 uv;
out vec2 onObject;

void main() {
  uv = (corner - source.xy) * source.zw;
  onObject = corner / objectSize;
  gl_Position = vec4((toClip * vec3(corner, 1.0)).xy, 0.0, 1.0);
}
