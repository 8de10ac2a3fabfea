title: Raking Light
summary: Four small objects that only give up their secrets when the lamp moves.
description: |
  A photograph fixes one light for ever. Anyone who has handled a worn coin or a clay tablet does
  the opposite: they tilt it by the window until the shadows fall into the marks, and the surface
  can suddenly be read.

  Here you hold the lamp. Drag across an object to move it. Bring it **low** to lengthen the
  shadows, or **overhead** to see colour and shine.

  The objects are synthetic. Each was modelled by a program and rendered under thirty lights, then
  treated exactly as photographs from a museum's light dome would be.
featured: owl-coin
footer: A demonstration exhibition of synthetic objects.

defaults:
  credit: Modelled and rendered by relightsite
  rights: MIT licence
