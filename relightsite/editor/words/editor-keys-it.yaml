# The keys' labels and help. Without them, a form shows a key's name and its model's docstring.
label.title: Titolo
help.SiteFile.title: Il nome del sito.
help.ItemFile.title: Se manca, il nome della cartella.
help.title: Poche parole.
label.SideFile.title: Nome di questo lato
label.LayerFile.title: Nome di questo livello
label.summary: Sommario
help.summary: Una riga sotto il titolo.
label.description: Descrizione
help.description: Il testo principale della sua pagina.
label.text: Testo
help.text: Che cosa notare qui.
label.alt: L'immagine a parole
help.alt: Che cosa mostra l'immagine, per chi non può vederla.
label.credit: Crediti
help.credit: Chi va citato per le immagini.
label.rights: Diritti
help.rights: Come si possono usare le immagini, per esempio CC BY 4.0.
label.draft: Bozza
help.draft: Una bozza appare solo nell'anteprima.
label.metadata: Scheda di catalogo
help.metadata: I tuoi campi.
label.order: Posizione nell'ordine
help.order: Chi ha un numero viene prima. Il resto è ordinato per nome.
label.sort_year: Anno per l'ordinamento
help.sort_year: Se la data non viene capita. Gli anni a.C. sono negativi.
label.menu: Nel menu
help.menu: Se il menu del sito elenca la pagina.
label.source: Origine
help.source: Il file o la sottocartella da mostrare.
label.layers: Livelli
help.layers: Altre immagini della stessa inquadratura.
label.sides: Lati
help.sides: Per un oggetto fotografato da più lati, ciascuno nella sua sottocartella.
label.annotations: Annotazioni
help.annotations: Annotazioni su parti dell'oggetto.
label.steps: Tappe
help.steps: Ognuna resta sull'oggetto della precedente, se non ne indica un altro.
label.footer: Piè di pagina
help.footer: Una riga in fondo a ogni pagina.
label.publisher: Istituzione
help.publisher: L'istituzione, per le citazioni.
label.featured: Oggetto in evidenza
help.featured: L'oggetto della pagina iniziale.
label.url: Indirizzo pubblico
help.url: Per la mappa del sito, IIIF e le anteprime dei collegamenti.
label.repository: Repository su GitHub
help.repository: Dove pubblica l'editor, come proprietario/nome.
label.language: Lingue
help.language: La prima che selezioni è quella principale.
label.theme: Tema
help.theme: L'impaginazione e i caratteri.
label.colours: Colori
help.colours: Colori da usare al posto di quelli del tema.
label.background: Sfondo
help.background: Lo sfondo delle pagine.
help.Colours.text: Il colore del testo.
label.accent: Risalto
help.accent: Il colore di collegamenti e pulsanti.
label.stage: Dietro gli oggetti
help.stage: Il colore dietro gli oggetti.
label.fonts: Caratteri
help.fonts: Caratteri da usare al posto di quelli del tema.
help.Fonts.text: File in content/media, o nomi di caratteri che i visitatori hanno.
label.headings: Intestazioni
help.headings: Lo stesso, per le intestazioni.
label.logo: Logo
help.logo: Un'immagine mostrata accanto al nome del sito.
label.words: Parole dell'interfaccia
help.words: Parole da sostituire, come "collection".
label.fields: Nomi dei campi
help.fields: Etichette per i campi delle schede.
label.facets: Filtri
help.facets: I campi con cui i visitatori possono filtrare la collezione.
label.sort: Ordinamento
help.sort: I campi con cui i visitatori possono ordinare la collezione.
label.tiles: Tessere
help.tiles: Raggruppate fanno pochi file, per i server che ne limitano il numero.
label.max_site_size: Dimensione massima del sito
help.max_site_size: Per esempio 1 GB. Le immagini vengono ridotte per starci.
label.rooms: Luci d'ambiente
help.rooms: Quelle che i visitatori possono scegliere.
label.viewer: Visualizzatori
help.viewer: Come si comportano i visualizzatori.
label.fps: Fotogrammi al secondo
help.fps: Quanti si cerca di mantenerne. Con 0 la risoluzione è sempre piena.
label.sweep: Movimento iniziale
help.sweep: Se la luce oscilla una volta all'apertura.
label.kiosk: Chiosco
help.kiosk: Secondi senza tocchi dopo i quali si torna alla vista iniziale.
label.defaults: Per tutti gli oggetti
help.defaults: Valgono per ogni oggetto che non ha un valore proprio.
label.encoding: Metodo
help.encoding: Come le fotografie diventano un'immagine reilluminabile.
label.options: Opzioni del metodo
help.options: Le impostazioni proprie del metodo.
label.quality: Qualità
help.quality: Quanto tempo dedicare all'immagine. Una modifica la ricalcola.
label.exclude: Fotografie da escludere
help.exclude: Per esempio una in cui il flash non è scattato.
label.mask: Maschera
help.mask: Un'immagine dell'intera inquadratura, bianca sull'oggetto.
help.Sphere.mask: Un'immagine dell'intera inquadratura, bianca sulla sfera.
label.lights: File delle luci
help.lights: "Il file .lp, .dome o .relight: nella cartella dell'oggetto, o in content/."
label.sphere: Sfera
help.sphere: Una sfera riflettente da cui ricavare le luci.
label.circle: Cerchio
help.circle: "[x, y, raggio], in pixel o in frazioni."
label.circles: Cerchi
help.circles: Un cerchio per ogni sfera.
label.photographs: Fotografie della sfera
help.photographs: La loro cartella, se la sfera è stata fotografata a parte.
label.rotate: Rotazione
help.rotate: Gradi in senso orario.
label.crop: Ritaglio
help.crop: "[sinistra, alto, larghezza, altezza], in pixel o in frazioni."
label.max_size: Pixel massimi
help.max_size: Sul lato più lungo. Le immagini più grandi vengono ridotte.
label.colour_space: Spazio colore
help.colour_space: Se i file non lo indicano, o lo indicano male.
label.corrections: Correzioni
help.corrections: Vengono fatte dove un'acquisizione ne ha bisogno.
label.brightness: Luminosità
help.brightness: Uniforma lampade di forza diversa ed esposizioni che cambiano.
label.white_balance: Bilanciamento del bianco
help.white_balance: Lo uniforma se cambia tra le fotografie.
label.alignment: Allineamento
help.alignment: Annulla piccoli movimenti della fotocamera o dell'oggetto.
label.near_lamps: Lampade vicine
help.near_lamps: Ne tiene conto, se la loro distanza è nota.
label.gaps: Vuoti tra le luci
help.gaps: Mantiene fedeli i colori dove non c'era nessuna luce.
label.small_object: Oggetto piccolo
help.small_object: Lo tratta come se l'inquadratura fosse ritagliata.
label.intensities: Forza delle lampade
help.intensities: Un file di testo con uno o tre numeri per ogni fotografia.
label.grey_patch: Campione grigio
help.grey_patch: "[sinistra, alto, larghezza, altezza] di qualcosa di grigio o bianco."
label.dome_diameter: Diametro della cupola
help.dome_diameter: In millimetri, o il doppio della distanza delle lampade.
label.flat_field: Campo uniforme
help.flat_field: Una fotografia di un cartoncino uniforme che riempie l'inquadratura, o una cartella di queste.
label.pixel_size: Dimensione di un pixel
help.pixel_size: Millimetri per pixel delle fotografie.
label.point: Punto
help.point: "[x, y], in frazioni, dall'angolo in alto a sinistra."
label.box: Riquadro
help.box: "[sinistra, alto, larghezza, altezza], in frazioni."
label.polygon: Contorno
help.polygon: Tre o più vertici, ciascuno [x, y].
label.light: Luce
help.light: "[x, y], con x verso destra e y verso l'alto. [0, 0] è la verticale."
label.region: In vista
help.region: "[sinistra, alto, larghezza, altezza], in frazioni."
label.rotation: Rotazione
help.rotation: Gradi in senso orario.
label.object: Oggetto
help.object: Se manca, quello della tappa precedente.
label.mode: Modalità
help.mode: Come viene mostrata la superficie.
label.layer: Livello
help.layer: Il nome di un altro livello dell'oggetto.
label.room: Luce d'ambiente
help.room: Una luce d'ambiente al posto della lampada.
label.timeline: Cronologia
help.timeline: Se il sito ha una cronologia, quando gli oggetti hanno date diverse.
label.bibliography: File della bibliografia
help.bibliography: Un file BibTeX o CSL-JSON in content, le cui opere si citano con [@chiave].
label.citation_style: Stile delle citazioni
help.citation_style: Un file .csl in content. Altrimenti le citazioni danno autore e anno.
label.iiif: Immagini per i visori IIIF
help.iiif: Con lo zoom i visori IIIF ricevono le immagini a piena risoluzione, che occupano più spazio.
label.photograph_check: Fotografie da pubblicare
help.photograph_check: Quante fotografie pubblicare, perché i visitatori possano confrontarle con l'immagine.
label.photograph_extent: Quanto di ogni fotografia
help.photograph_extent: Se pubblicarle intere, o solo attorno alle annotazioni e alle righe trascritte.
label.transcription: Trascrizione
help.transcription: Le righe di testo sull'oggetto.
label.reading: Lettura
help.reading: La riga come viene letta. Parentesi e altri segni restano come sono scritti.
label.translation: Traduzione
help.translation: Che cosa significa.
label.number: Numero della riga
help.number: Il numero della riga, come "r 3". Altrimenti le righe si contano da 1.
label.Line.language: Lingua della riga
help.Line.language: Il codice della sua lingua, come grc o he. Altrimenti quello della riga precedente.
