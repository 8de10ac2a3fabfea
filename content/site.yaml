title:
  en: Raking Light
  it: Luce radente
summary:
  en: Small objects that only give up their secrets when the lamp moves.
  it: Piccoli oggetti che svelano i loro segreti solo quando la lampada si muove.
description:
  en: |
    A photograph fixes one light for ever. Anyone who has handled a worn coin or a clay tablet does
    the opposite: they tilt it by the window until the shadows fall into the marks, and the surface
    can suddenly be read.

    Here you hold the lamp. Drag across an object to move it. Bring it **low** to lengthen the
    shadows, or **overhead** to see colour and shine.

    The objects are synthetic: see [how they were made](pages/about).
  it: |
    Una fotografia fissa per sempre una sola luce. Chi ha maneggiato una moneta consunta o una
    tavoletta d'argilla fa il contrario: la inclina alla finestra finché le ombre cadono nei segni, e
    all'improvviso la superficie si lascia leggere.

    Qui la lampada è in mano tua. Trascina su un oggetto per muoverla. **Abbassala** per allungare le
    ombre, o portala **in alto** per vedere colore e lucentezza.

    Gli oggetti sono sintetici: ecco [come sono nati](pages/about).
footer:
  en: A demonstration exhibition of synthetic objects.
  it: Una mostra dimostrativa di oggetti sintetici. Il testo italiano è tradotto da un modello.
featured: owl-coin
language: [en, it]
theme: gallery
bibliography: references.bib

defaults:
  credit:
    en: Modelled and rendered by relightsite
    it: Modellato e renderizzato da relightsite
  rights: {en: MIT licence, it: Licenza MIT}
