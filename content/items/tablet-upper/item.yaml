title:
  en: Tablet, upper fragment
  it: Tavoletta, frammento superiore
summary:
  en: Wedges pressed into wet clay.
  it: Cunei impressi nell'argilla umida.
description:
  en: |
    Writing in clay has no ink: it is made of shadow alone. Light it from straight above and the lines
    fade. Light it from the upper left, as scholars of cuneiform do, and each wedge stands out.

    The signs are random and spell nothing.[^x] The broken edge joins the
    [lower fragment](items/tablet-lower): [see them together](pages/the-join).

    [^x]: In the transcription, x is a sign that cannot be read, and brackets mark what is worn away.
  it: |
    La scrittura sull'argilla non ha inchiostro: è fatta di sola ombra. Con la luce a picco le righe
    sbiadiscono. Da sinistra in alto, come usano gli studiosi del cuneiforme, ogni cuneo risalta.

    I segni sono casuali e non dicono nulla.[^x] Il bordo spezzato combacia con il
    [frammento inferiore](items/tablet-lower): [eccoli insieme](pages/the-join).

    [^x]: Nella trascrizione, x è un segno illeggibile, e le parentesi indicano ciò che è consunto.
alt:
  en: The top of a buff clay tablet, with ruled lines of wedge-shaped signs and a slanting break.
  it: La parte alta di una tavoletta d'argilla, con righe di segni a cuneo e una frattura obliqua.
pixel_size: 0.0625
photograph_check: 6
transcription:
  - {reading: "[x] x x x x x", box: [0.11, 0.135, 0.79, 0.095], light: [-0.65, 0.65]}
  - {reading: "x [x] x x x x x", box: [0.11, 0.235, 0.79, 0.095], light: [-0.85, 0.35]}
  - {reading: "x [x] x x x x", box: [0.11, 0.333, 0.79, 0.095], light: [-0.65, 0.65]}
  - {reading: "x x x x [x] x x", box: [0.11, 0.432, 0.79, 0.095], light: [-0.35, 0.85]}
  - {reading: "x x x [x x] x x", box: [0.11, 0.53, 0.79, 0.095], light: [-0.9, 0.35]}
annotations:
  - title: {en: A worn patch, it: Una zona consunta}
    text:
      en: These signs are rubbed almost flat. Only a very low light brings them back.
      it: Questi segni sono quasi spianati. Solo una luce molto bassa li fa riemergere.
    box: [0.53, 0.36, 0.2, 0.26]
    light: [-0.9, 0.35]
