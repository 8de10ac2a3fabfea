vec3 seen() {
  // Rescaling the relit colour, rather than shading afresh, keeps its cast shadows.
  vec3 facing = normal();
  vec3 steeper = normalize(vec3(facing.xy * (1.0 + 6.0 * strength), facing.z));
  float change = (max(dot(steeper, light), 0.0) + 0.1) / (max(dot(facing, light), 0.0) + 0.1);
  return relit(false) * pow(change, 0.6);
}
