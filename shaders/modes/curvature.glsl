vec3 seen() {
  mat2 bend = bends();
  float bulge = (bend[0].x + bend[1].y) * exp2(5.0 * strength);
  return vec3(0.55 + 0.5 * bulge / (1.0 + abs(bulge)));
}
