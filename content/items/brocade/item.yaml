title: {en: Brocaded band, it: Fascia broccata}
summary:
  en: Gilt thread over a red and blue twill.
  it: Filo dorato su una saia rossa e blu.
description:
  en: |
    The gilt thread floats over the cloth to draw stars and lozenges. It runs in one direction only,
    so it glitters as the light passes above or below and dulls as the light moves to the side.

    Zoom in under a low light to follow the weave: each thread goes over two and under two.
  it: |
    Il filo dorato corre sopra il tessuto e disegna stelle e losanghe. Va in una sola direzione: brilla
    quando la luce passa sopra o sotto, e si spegne quando la luce va di lato.

    Ingrandisci con luce bassa per seguire l'intreccio: ogni filo passa sopra due e sotto due.
alt:
  en: A red and blue woven band with gold stars inside lozenges, between zigzag borders.
  it: Una fascia tessuta rossa e blu, con stelle d'oro entro losanghe, tra bordi a zigzag.
pixel_size: 0.111
