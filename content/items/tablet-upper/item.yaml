title: Tablet, upper fragment
order: 2
summary: Wedges pressed into wet clay.
description: |
  Writing in clay has no ink: it is made of shadow alone. Light it from straight above and the lines
  fade. Light it from the upper left, as scholars of cuneiform do, and each wedge stands out.

  The signs are random and spell nothing. The broken edge joins the
  [lower fragment](../tablet-lower/).
alt: The top of a buff clay tablet, with ruled lines of wedge-shaped signs and a slanting break.
metadata:
  Object: Tablet fragment (synthetic)
  Material: Clay
  Width: 51 mm
pixel_size: 0.0625
annotations:
  - title: A worn patch
    text: These signs are rubbed almost flat. Only a very low light brings them back.
    box: [0.53, 0.36, 0.2, 0.26]
    light: [-0.9, 0.35]
