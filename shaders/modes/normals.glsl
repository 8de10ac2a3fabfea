vec3 seen() {
  return normal() * 0.5 + 0.5;
}
