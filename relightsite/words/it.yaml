# Italian: model-translated from en.yaml, and not checked by a native speaker.

# Pages
skip: Vai al contenuto
menu: Menu
languages: Lingua
madeWith: Realizzato con relightsite
draft: Bozza
pending: L’immagine è in preparazione
home: Pagina iniziale
about: La mostra
contents: Indice
notFound: Pagina non trovata
notFound.text: A questo indirizzo non c’è nulla. Forse contiene un errore, o la pagina è stata spostata.
previous: Precedente
next: Successivo

# The collection
collection: Collezione
collection.link: Vedi la collezione
collection.heading: Gli oggetti
collection.all: Vedi tutti i {count} oggetti
collection.empty: Non ci sono ancora oggetti.
collection.download: "Scarica il catalogo:"
objects.one: "{count} oggetto"
objects.other: "{count} oggetti"
number: N. {number}
search: Cerca
search.none: Nessun risultato
search.noObjects: Nessun oggetto corrisponde
search.texts: Nelle storie e nelle pagine
search.page: Pagina
search.clear: Mostra tutto
search.more: Mostra altri
search.failed: Impossibile caricare la ricerca
filters: Filtra
sort: Ordina per
sort.usual: Ordine della mostra
sort.title: Titolo
sort.reverse: Inverti l’ordine
pages: Pagine
page: Pagina {number} di {count}

# An object's page
needsScript: Attiva JavaScript per muovere la luce.
notes: Da vicino
transcription: Trascrizione
sides: Lati
side.obverse: Dritto
side.reverse: Rovescio
side.recto: Recto
side.verso: Verso
side.front: Fronte
side.back: Retro
side.edge: Taglio
credit: Crediti
rights: Diritti
inStories: Compare in
neighbours: Altri oggetti
layer.relightable: Reilluminabile
layer.photograph: Fotografia
layer.rendering: "{name} (rendering)"
layer.lit: Luce da sinistra
layer.relit: Luce da destra
cite: Cita questo oggetto
cite.accessed: Consultato il {date}.
embed: Incorporalo nel tuo sito
manifest: Manifest IIIF
copy: Copia
copied: Copiato

# How a picture was made
made: Come è nata questa immagine
made.reconstruction: Questa è una ricostruzione, calcolata da fotografie scattate sotto molte luci. Tra una luce e l’altra, ombre e riflessi sono stime.
made.photograph: "Questa è un’immagine singola: la luce non si può muovere."
made.rendering: Questo è un rendering, calcolato da mappe della forma e del materiale della superficie. Non è una fotografia e non ha ombre portate.
made.room: Le immagini con il nome di un ambiente sono rendering, non fotografie. Una rete neurale ha illuminato le mappe della superficie con la luce di ogni ambiente e ha stimato le ombre portate dal rilievo.
made.check: Confrontala con le fotografie
made.method: Metodo
made.imported: "{method}, da un altro programma"
made.lights: Luci
made.lights.text: "{count} fotografie, illuminate da {lowest}° a {highest}° sopra la superficie"
made.lights.map: Le direzioni delle luci, viste dall’alto
made.error: Errore
made.error.text: Sotto quelle luci differisce dalle fotografie di circa il {percent}% della luminosità massima (PSNR {psnr} dB). Sotto altre, di più.
made.error.unknown: Non misurato
made.size: Dimensioni
made.size.text: "{width} × {height} pixel"
made.corrections: Correzioni
corrected.brightness: Luminosità uniformata.
corrected.white_balance: Bilanciamento del bianco uniformato.
corrected.intensities: Intensità misurate applicate.
corrected.grey_patch: Bianco regolato su un campione grigio.
corrected.alignment: Fotografie allineate.
corrected.near_lamps: Lampade vicine convertite in luce lontana.
corrected.flat_field: Vignettatura rimossa.
corrected.small_object: Oggetto privilegiato rispetto allo sfondo.
corrected.gaps: Lacune tra le luci colmate con stime.
method.neural: Una rete neurale addestrata solo su questo oggetto
method.neural-rti: NeuralRTI, una rete neurale addestrata solo su questo oggetto
method.ptm: Mappa di texture polinomiale (PTM)
method.lptm: Mappa di texture polinomiale della luminanza (PTM)
method.hsh: Armoniche emisferiche (HSH)
method.rbf: Componenti principali con funzioni a base radiale
method.bilinear: Componenti principali su una griglia di luci
method.ycc: Componenti principali di luminanza e colore
method.brdf: Mappe di superficie, illuminate con i modelli di Lambert e GGX

# Catalogue fields
field.type: Oggetto
field.creator: Autore
field.date: Datazione
field.period: Periodo
field.culture: Cultura
field.place: Luogo
field.material: Materiale
field.technique: Tecnica
field.dimensions: Misure
field.inscription: Iscrizione
field.subject: Soggetto
field.provenance: Provenienza
field.repository: Collocazione
field.inventory: Numero di inventario
field.bibliography: Bibliografia

# Stories and the light table
timeline: Cronologia
timeline.before: "{years} a.C."
timeline.after: "{years} d.C."
timeline.undated: Senza data
bibliography: Bibliografia
stories: Storie
story: Storia
story.begin: Scorri per iniziare
story.step: Tappa {number} di {count}
story.objects: Gli oggetti di questa storia
story.detail: Particolare di {name}
table: Tavolo luminoso
table.add: Metti sul tavolo luminoso
table.open: Apri sul tavolo luminoso
table.text: Accosta gli oggetti sotto un’unica lampada, per confrontarli o provare se due frammenti combaciano. Trascina un oggetto per spostarlo e la maniglia rotonda per ruotarlo. Gli oggetti misurati sono mostrati in scala tra loro.
table.address: L’indirizzo di questa pagina conserva la disposizione.
table.needsScript: Il tavolo luminoso richiede JavaScript.

# The viewer
viewer.picture: Immagine reilluminabile
viewer.image: Immagine ingrandibile
viewer.table: Tavolo luminoso
viewer.keys: Le frecce muovono la luce. Maiusc con le frecce sposta l’immagine. Più e meno regolano lo zoom.
viewer.invitation: Trascina per muovere la luce
viewer.wheel: Per lo zoom, fai prima clic sull’immagine o tieni premuto Ctrl
viewer.sphere: Direzione della luce
viewer.sphereCoverage: I punti sono le luci fotografate. La parte tratteggiata non è stata fotografata.
viewer.tools: Comandi dell’immagine
viewer.light: Il trascinamento muove la luce
viewer.move: Il trascinamento sposta l’immagine
viewer.zoomIn: Ingrandisci
viewer.zoomOut: Riduci
viewer.rotate: Ruota
viewer.home: Mostra l’oggetto intero
viewer.fullScreen: Schermo intero
viewer.study: Strumenti di studio
viewer.close: Chiudi
viewer.unsupported: "Questo browser non può muovere la luce: viene mostrata un’immagine fissa."
viewer.tableUnsupported: Questo browser non può mostrare il tavolo luminoso. La pagina di ogni oggetto ha un’immagine fissa.
viewer.failed: Impossibile caricare l’immagine reilluminabile.
viewer.layer: Livello
viewer.mode: Mostra
viewer.mode.colour: Colore
viewer.mode.specular: Riflesso speculare
viewer.mode.gain: Guadagno diffuso
viewer.mode.grey: Superficie nuda
viewer.mode.normals: Normali
viewer.mode.unsharp: Maschera di contrasto
viewer.mode.local-contrast: Contrasto locale
viewer.mode.curvature: Curvatura
viewer.mode.drawing: Disegno al tratto
viewer.strength: Intensità
viewer.room: Ambiente
viewer.room.none: "Nessuno: una lampada"
viewer.room.gallery: Galleria
viewer.room.window: Finestra
viewer.room.overcast: Cielo coperto
viewer.room.candle: Candela
viewer.ruler: Righello
viewer.notes: Note
viewer.lights: Luci
viewer.lamp: Luce {number}
viewer.lampColour: Colore della luce {number}
viewer.lampIntensity: Intensità della luce {number}
viewer.addLamp: Aggiungi una luce
viewer.removeLamp: Rimuovi la luce {number}
viewer.near: Luce ravvicinata
viewer.distance: Distanza
viewer.bestLight: Luce migliore qui
viewer.spotlight: Faretto
viewer.spotSize: Ampiezza
viewer.rays: Raggi di luce
viewer.comparison: Confronta
viewer.compare: Come
viewer.compare.none: No
viewer.compare.lens: Lente
viewer.compare.side: Affiancati
viewer.compare.blend: Fusione
viewer.compare.wipe: Tendina
viewer.compare.blink: Alternanza
viewer.moveWipe: Sposta la linea di divisione
viewer.swap: Mostra l’altra immagine
viewer.photograph: Mostrami la fotografia
viewer.photograph.text: La luce salta alla più vicina fotografia pubblicata.
viewer.photographLabel: Fotografia
viewer.photographParts: Fotografia (in parte)
viewer.reconstruction: Ricostruzione
viewer.rendering: Rendering
viewer.otherLayer: Secondo livello
viewer.otherMode: Seconda vista
viewer.opacity: Miscela
viewer.adjust: Regola
viewer.brightness: Luminosità
viewer.contrast: Contrasto
viewer.gamma: Gamma
viewer.colourMap: Scala di colori
viewer.colourMap.none: Nessuna
viewer.colourMap.grey: Grigi
viewer.colourMap.negative: Negativo
viewer.colourMap.heat: Calore
viewer.colourMap.spectrum: Spettro
viewer.copyLink: Copia link
viewer.copied: Link copiato
viewer.savePicture: Salva immagine
viewer.saveFigure: Salva figura citabile
viewer.figureLight: Luce da {azimuth}° (in senso orario dall’alto), alta {elevation}°
viewer.figureAdjusted: Toni modificati
viewer.tooLarge: È troppo grande per questo browser. Ingrandisci e riprova.
viewer.reset: Ripristina
viewer.moveLens: Sposta la lente
viewer.moveSpot: Sposta il faretto
viewer.rulerEnd: Sposta l’estremo {number} del righello
viewer.profile: "Altezza stimata: {height}"
viewer.previousNote: Nota precedente
viewer.nextNote: Nota successiva
viewer.lines: Righe trascritte
viewer.line: Riga {number}
viewer.previousLine: Riga precedente
viewer.nextLine: Riga successiva
viewer.ownNotes: Le mie note
viewer.ownNotes.text: Restano solo in questo browser.
viewer.ownNote: La mia nota {number}
viewer.addNote: Aggiungi qui una nota
viewer.showNote: Vai alla nota {number}
viewer.removeNote: Elimina la nota {number}
viewer.noteCorner: Sposta l’angolo {number} della nota
viewer.saveNotes: Salva in un file
viewer.loadNotes: Carica un file
viewer.notesLoaded: "Note caricate: {count}."
viewer.notesSkipped: "Tralasciate perché non di questo oggetto: {count}."
viewer.noNotes: Quel file non contiene Web Annotation di questo oggetto.
viewer.notesNotKept: Questo browser non le conserva. Salvale in un file.
viewer.findPiece: Cerca
viewer.addPiece: Aggiungi un oggetto…
viewer.emptyTable: Aggiungi un oggetto per iniziare
viewer.tableInvitation: Trascina un oggetto per spostarlo
viewer.notToScale: "{name} non ha misure, quindi non è in scala"
viewer.movePiece: Sposta {name}
viewer.turnPiece: Ruota {name}
viewer.removePiece: Rimuovi {name}
