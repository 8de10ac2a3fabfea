title: Brocaded band
order: 4
summary: Gilt thread over a red and blue twill.
description: |
  The gilt thread floats over the cloth to draw stars and lozenges. It runs in one direction only,
  so it glitters as the light passes above or below and dulls as the light moves to the side.

  Zoom in under a low light to follow the weave: each thread goes over two and under two.
alt: A red and blue woven band with gold stars inside lozenges, between zigzag borders.
metadata:
  Object: Textile (synthetic)
  Material: Wool and gilt thread
  Size: 80 × 60 mm
pixel_size: 0.111
