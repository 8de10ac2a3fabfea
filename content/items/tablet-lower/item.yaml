title: Tablet, lower fragment
order: 3
summary: The other side of the break.
description: |
  A wedge is clearest when the light crosses it. From the side, the upright strokes are dark and the
  ruled lines vanish; from the top, it is the other way round. No single photograph shows them all.

  Follow the lines that run into the break, then look for their beginnings on the
  [upper fragment](../tablet-upper/).
alt: The bottom of a buff clay tablet, with ruled lines of wedge-shaped signs below a slanting break.
metadata:
  Object: Tablet fragment (synthetic)
  Material: Clay
  Width: 51 mm
pixel_size: 0.0625
