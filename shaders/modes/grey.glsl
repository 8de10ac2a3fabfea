vec3 seen() {
  return toSrgb(vec3(0.01 + 0.55 * max(dot(normal(), light), 0.0) + 0.12 * highlight(20.0)));
}
