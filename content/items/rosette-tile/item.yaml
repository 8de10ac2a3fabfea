title: {en: Rosette tile, it: Piastrella con rosetta}
summary:
  en: A glazed wall tile, shown from maps of its surface.
  it: Una piastrella smaltata, mostrata da mappe della sua superficie.
description:
  en: |
    This tile was never photographed. It exists as maps of its slopes, its colours and its shine, such
    as a 3D scan would give, and your browser works out how it would look.

    The other pictures on offer are renderings of it in four rooms, with the shadows that its relief
    casts. To turn a room yourself, choose its light under **Study tools**.
  it: |
    Questa piastrella non è mai stata fotografata. Esiste come mappe di pendenze, colori e lucentezza,
    come quelle di una scansione 3D, e il tuo browser calcola come apparirebbe.

    Le altre immagini proposte sono rendering in quattro ambienti, con le ombre portate dal rilievo.
    Per far girare tu un ambiente, scegline la luce negli **Strumenti di studio**.
alt:
  en: A square blue tile with a white flower of twelve petals in a ring of ochre beads.
  it: Una piastrella quadrata blu con un fiore bianco a dodici petali in un anello di perle ocra.
pixel_size: 0.124
