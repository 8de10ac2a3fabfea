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
