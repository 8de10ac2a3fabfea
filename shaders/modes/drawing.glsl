vec3 seen() {
  mat2 bend = bends();
  float mean = (bend[0].x + bend[1].y) / 2.0;
  float spread = length(vec2(bend[0].x - bend[1].y, bend[0].y + bend[1].x)) / 2.0;
  // Hollows are inked in full, and ridges lightly.
  float ink = max(spread - mean, 0.4 * (spread + mean)) * exp2(1.0 + 4.5 * strength);
  return vec3(1.0 - smoothstep(0.5, 1.5, ink));
}
