title: {en: Reading with shadows, it: Leggere con le ombre}
summary:
  en: One lamp, four surfaces, and what each of them hides.
  it: Una lampada, quattro superfici, e ciò che ognuna nasconde.
description:
  en: The light moves as you read. At any step you can take it in hand yourself.
  it: La luce si muove mentre leggi. A ogni tappa puoi prenderla in mano tu.
steps:
  - object: tablet-upper
    light: [0.05, 0.15]
    title: {en: Noon, it: Mezzogiorno}
    text:
      en: With the lamp overhead, the tablet is little more than a lump of clay. The light reaches into every mark, so few of them show.
      it: Con la lampada a picco, la tavoletta è poco più di un pezzo d'argilla. La luce entra in ogni segno, e pochi si vedono.
  - light: [-0.68, 0.62]
    title: {en: Evening, it: Sera}
    text:
      en: Lower the lamp to the upper left. Each wedge now holds a shadow, and the clay becomes a page.
      it: Abbassa la lampada in alto a sinistra. Ora ogni cuneo trattiene un'ombra, e l'argilla diventa una pagina.
  - region: [0.47, 0.3, 0.32, 0.38]
    light: [-0.9, 0.3]
    title: {en: What the thumb rubbed away, it: Ciò che il pollice ha consumato}
    text:
      en: Here the signs are worn almost flat. It takes a light that barely clears the table to find them.
      it: Qui i segni sono quasi spianati. Per trovarli serve una luce che sfiori appena il tavolo.
  - object: owl-coin
    region: [0.35, 0.17, 0.38, 0.3]
    light: [-0.8, 0.4]
    title: {en: Metal answers back, it: Il metallo risponde}
    text:
      en: Gold does not scatter light as clay does. It throws it back, and the owl's eyes catch it first.
      it: L'oro non diffonde la luce come l'argilla. La rimanda, e gli occhi della civetta la colgono per primi.
  - region: [0.58, 0.28, 0.32, 0.45]
    light: [0.75, 0.45]
    mode: grey
    title: {en: Without the shine, it: Senza lucentezza}
    text:
      en: Take away colour and glare, and only the shape is left. The letters read ΦΩΣ, *light*.
      it: Tolti colore e riflessi, resta solo la forma. Le lettere dicono ΦΩΣ, *luce*.
  - object: brocade
    region: [0.3, 0.25, 0.4, 0.5]
    light: [0.05, 0.6]
    title: {en: A thread with a direction, it: Un filo con una direzione}
    text:
      en: The gilt thread runs one way only. Drag the light from the top to the side, and watch it go out.
      it: Il filo dorato corre in una sola direzione. Trascina la luce dall'alto verso il lato, e guardalo spegnersi.
  - object: rosette-tile
    light: [-0.7, 0.3]
    room: window
    title: {en: Daylight, it: Luce del giorno}
    text:
      en: A tile is made for daylight, so here it is by a window. Drag, and the room turns around it.
      it: Una piastrella è fatta per la luce del giorno. Eccola accanto a una finestra. Trascina, e la stanza le gira attorno.
