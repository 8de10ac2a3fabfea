title: {en: Rosette tile, it: Piastrella con rosetta}
summary:
  en: A glazed wall tile, shown from maps of its surface.
  it: Una piastrella smaltata, mostrata da mappe della sua superficie.
description:
  en: |
    This tile was never photographed. It exists as maps of its slopes, its colours and its shine, such
    as a 3D scan would give, and your browser works out how it would look.

    Under **Study tools**, choose a room light to see it by a window or a candle.
  it: |
    Questa piastrella non è mai stata fotografata. Esiste come mappe di pendenze, colori e lucentezza,
    come quelle di una scansione 3D, e il tuo browser calcola come apparirebbe.

    Negli **Strumenti di studio**, scegli un ambiente per vederla a una finestra o a lume di candela.
alt:
  en: A square blue tile with a white flower of twelve petals in a ring of ochre beads.
  it: Una piastrella quadrata blu con un fiore bianco a dodici petali in un anello di perle ocra.
pixel_size: 0.124
