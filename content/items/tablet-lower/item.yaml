title:
  en: Tablet, lower fragment
  it: Tavoletta, frammento inferiore
summary:
  en: The other side of the break.
  it: L'altra parte della frattura.
description:
  en: |
    A wedge is clearest when the light crosses it. From the side, the upright strokes are dark and the
    ruled lines vanish; from the top, it is the other way round. No single photograph shows them all.

    Follow the lines that run into the break, then look for their beginnings on the
    [upper fragment](items/tablet-upper).
  it: |
    Un cuneo è più chiaro quando la luce lo attraversa. Di lato, i tratti verticali sono scuri e le
    righe svaniscono; dall'alto accade il contrario. Nessuna fotografia li mostra tutti.

    Segui le righe che finiscono nella frattura, poi cercane l'inizio sul
    [frammento superiore](items/tablet-upper).
alt:
  en: The bottom of a buff clay tablet, with ruled lines of wedge-shaped signs below a slanting break.
  it: La parte bassa di una tavoletta d'argilla, con righe di segni a cuneo sotto una frattura obliqua.
pixel_size: 0.0625
