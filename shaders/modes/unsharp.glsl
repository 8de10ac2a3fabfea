vec3 seen() {
  vec3 sharp = relit(false);
  return sharp + 5.0 * strength * (sharp - relit(true));
}
