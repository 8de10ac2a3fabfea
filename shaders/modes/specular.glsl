vec3 seen() {
  // The highlight is broad when the light is low, or a flat object would have none.
  float shine = highlight(mix(6.0, 50.0, light.z * light.z));
  return relit(false) * (1.0 - 0.8 * strength) + 1.1 * strength * shine;
}
