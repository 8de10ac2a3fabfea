title: Coin with an owl
order: 1
summary: Struck gold, a little off centre.
description: |
  An owl stands between an olive sprig and the letters ΦΩΣ, Greek for *light*. The design is
  invented, after the coins of ancient Athens.

  Under a high light the flat field flashes and the bird almost disappears. Bring the light down to
  the edge, and fine scratches cross the field. Two splits in the rim show where the blank gave way
  under the hammer.
alt: A gold coin with a large-eyed owl, an olive sprig and three Greek letters, in a beaded border.
metadata:
  Object: Coin (synthetic)
  Material: Gold
  Diameter: 24 mm
pixel_size: 0.028
annotations:
  - title: The word for light
    text: Three Greek capitals, read downwards. Each stroke ends in a pellet, left by the engraver's drill.
    box: [0.68, 0.31, 0.15, 0.4]
    light: [0.75, 0.45]
  - title: A split in the rim
    text: The blank cracked as it spread under the hammer.
    point: [0.79, 0.16]
    light: [-0.85, 0.3]
  - title: The wing
    text: Long flight feathers below, and rows of pellets above. A light from the side separates them.
    polygon: [[0.42, 0.43], [0.5, 0.52], [0.44, 0.67], [0.35, 0.73], [0.34, 0.6]]
    light: [-0.88, -0.2]
