vec3 seen() {
  return relit(false);
}
