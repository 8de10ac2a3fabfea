title: {en: Coin with an owl, it: Moneta con civetta}
summary:
  en: Struck gold, a little off centre.
  it: Oro coniato, un poco fuori centro.
description:
  en: |
    An owl stands between an olive sprig and the letters ΦΩΣ, Greek for *light*. On the other side
    burns a lamp. The design is invented, after the coins of ancient Athens.

    Under a high light the flat field flashes and the bird almost disappears. Bring the light down to
    the edge, and fine scratches cross the field.
  it: |
    Una civetta sta tra un ramo d'ulivo e le lettere ΦΩΣ, *luce* in greco. Sull'altro lato arde una
    lucerna. Il disegno è d'invenzione, sul modello delle monete dell'antica Atene.

    Con la luce alta il campo brilla e l'uccello quasi scompare. Abbassala fino al bordo, e sottili
    graffi attraversano il campo.
sides:
  - source: obverse
    alt:
      en: A gold coin with a large-eyed owl, an olive sprig and three Greek letters, in a beaded border.
      it: Una moneta d'oro con una civetta, un ramo d'ulivo e tre lettere greche, in un bordo perlinato.
    pixel_size: 0.028
    photograph_check: 4
    photograph_extent: annotations
    transcription:
      - reading: ΦΩΣ
        language: grc
        translation: {en: Light, it: Luce}
        box: [0.69, 0.32, 0.13, 0.38]
        light: [0.75, 0.45]
    annotations:
      - title: {en: The word for light, it: La parola luce}
        text:
          en: Three Greek capitals, read downwards. Each stroke ends in a pellet, left by the engraver's drill.
          it: Tre maiuscole greche, da leggere dall'alto. Ogni tratto finisce in un globetto, lasciato dal trapano.
        box: [0.68, 0.31, 0.15, 0.4]
        light: [0.75, 0.45]
      - title: {en: A split in the rim, it: Una frattura nel bordo}
        text:
          en: The blank cracked as it spread under the hammer.
          it: Il tondello si è aperto allargandosi sotto il martello.
        point: [0.79, 0.16]
        light: [-0.85, 0.3]
      - title: {en: The wing, it: L'ala}
        text:
          en: Long flight feathers below, and rows of pellets above. A light from the side separates them.
          it: Lunghe penne in basso, file di globetti in alto. Una luce laterale le distingue.
        polygon: [[0.42, 0.43], [0.5, 0.52], [0.44, 0.67], [0.35, 0.73], [0.34, 0.6]]
        light: [-0.88, -0.2]
        mode: gain
  - source: reverse
    alt:
      en: A gold coin with an oil lamp, from whose flame nine rays spread.
      it: Una moneta d'oro con una lucerna, dalla cui fiamma partono nove raggi.
    pixel_size: 0.0373
