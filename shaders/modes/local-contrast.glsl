vec3 seen() {
  vec3 sharp = relit(false);
  vec3 luma = vec3(0.2126, 0.7152, 0.0722);
  float mean = dot(around(), luma);
  vec3 evened = sharp * pow(0.5 / (mean + 0.02), 0.6 * strength);
  return evened + 3.0 * strength * (dot(sharp, luma) - mean);
}
