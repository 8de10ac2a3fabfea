vec3 seen() {
  vec3 sharp = relit(false);
  vec3 luma = vec3(0.2126, 0.7152, 0.0722);
  float own = dot(sharp, luma);
  float change = own - dot(around(), luma);
  // A large step, such as the object's outline, is left as it is and gets no halo.
  float detail = change / (1.0 + 30.0 * change * change);
  vec3 evened = sharp * pow(0.5 / (max(own - detail, 0.0) + 0.05), 0.6 * strength);
  return evened + 3.0 * strength * detail;
}
