# The editor's words. Keep each {placeholder} as it is.

section.objects: Oggetti
section.stories: Storie
section.pages: Pagine
section.site: Sito
section.bin: Cestino
section.publish: Pubblica
undo: Annulla
redo: Ripeti
editor: Editor
editor.language: Lingua dell'editor
editor.other: Crea o apri un altro sito
editor.quit: Esci dall'editor
preview: Anteprima
preview.open: Apri l'anteprima in un'altra scheda
picture: Immagine
picture.waiting: L'immagine apparirà qui quando sarà pronta.
writing: Scrivi in
faults: "Errori da correggere: {count}. Fino ad allora l'anteprima non cambia."
warnings: "Avvisi: {count}"
unreadable: Impossibile mostrare il modulo

start: Le tue mostre
start.lead: Trasforma le fotografie di oggetti sotto molte luci in un sito dove i visitatori muovono la luce.
start.new: Crea un sito
start.name: Nome della mostra
start.name.usual: La mia mostra
start.parent: Conservala in
start.parent.help: Il sito avrà lì una sua cartella, con una copia delle tue fotografie.
start.create: Crea il sito
start.open: Apri un sito
start.folder: Percorso della cartella di un altro sito
start.go: Apri

drop: Trascina qui la cartella di un oggetto
drop.help: Contiene le fotografie, con il file delle luci o una sfera riflettente nell'inquadratura. Va bene anche un file .ptm o .rti. I tuoi file vengono copiati, mai modificati.
choose.folder: Scegli una cartella
choose.files: Scegli dei file
choose.more: Aggiungi file
choose.picture: Scegli un'immagine
column.object: Oggetto
status.ready: Pronta
status.waiting: In attesa del suo turno
status.checking: Controllo in corso
status.fitting: Calcolo dell'immagine
status.writing: Salvataggio dell'immagine
status.failed: Serve il tuo aiuto
tab.text: Testo
tab.capture: Acquisizione
tab.annotations: Annotazioni

found.photographs: "{count} fotografie, con un file delle luci."
found.sphere: "{count} fotografie, le cui luci sono ricavate da una sfera."
found.unlit: "{count} fotografie, le cui luci non sono ancora note."
found.import: "Un'immagine reilluminabile già pronta: {name}"
found.maps: Mappe della superficie, tra cui {name}
found.image: "Una sola immagine normale: {name}"
found.nothing: Qui non è stata riconosciuta nessuna fotografia.
photographs: Fotografie
photographs.help: Fai clic su una fotografia per escluderla, e di nuovo per usarla. Il suo nome la apre in grande. Nel grafico ogni punto è una luce, e il centro è la verticale.
photographs.exclude: Escludi {name}
photographs.excluded: Esclusa
photographs.suspect: Sospetta
lights.plot: Le direzioni delle luci
tools: Strumenti
tool.set: impostato
tool.sphere: Sfera
tool.sphere.open: Segna la sfera
tool.sphere.help: Trascina sulla sfera riflettente, da un bordo all'altro. Poi ingrandisci e adatta esattamente il cerchio con le due maniglie.
tool.sphere.save: Usa questa sfera
sphere.check: Controlla che il cerchio segua il bordo della sfera riflettente. Altrimenti sposta le due maniglie.
sphere.found: Non c'è un file delle luci, ma nelle fotografie c'è una sfera riflettente, da cui si possono ricavare le luci.
sphere.unknown: Le direzioni delle luci non sono note. Segna una sfera riflettente, oppure aggiungi il file .lp della tua cupola con "Aggiungi file".
tool.crop: Ritaglia e ruota
tool.crop.open: Disegna un ritaglio
tool.crop.help: Disegna un riquadro attorno a ciò che i visitatori devono vedere, senza la sfera, il righello o lo sfondo vuoto.
tool.crop.save: Usa questo ritaglio
crop.turn: Ruota
crop.quarter: Un quarto di giro
crop.annotations: Le annotazioni e le tappe delle storie non seguono un nuovo ritaglio. Ricontrollale dopo.
tool.grey_patch: Campione grigio
tool.grey_patch.help: Disegna un riquadro su qualcosa di davvero grigio o bianco, come un cartoncino grigio. I colori vengono corretti di conseguenza.
tool.grey_patch.save: Usa questo campione
tool.scale: Scala
tool.scale.help: Traccia una linea lungo un righello, o su qualcosa che hai misurato, e indicane la lunghezza.
tool.scale.save: Usa questa scala
scale.length: Lunghezza della linea in millimetri
scale.number: Solo un numero, come 20 o 6,5
scale.now: Con l'impostazione attuale, l'immagine è larga {width} mm.
draw.again: Disegna di nuovo
draw.box: Disegna il riquadro
fix.show: Mostra
fix.look: Guardala
fix.photographs: Guarda le fotografie
fix.exclude: Escludi
fix.crop: Ritaglia sull'oggetto
fix.sphere: Controlla la sfera

annotation.help: Ingrandisci un dettaglio e muovi la luce finché si vede bene. Poi aggiungi un'annotazione e adatta il riquadro con le due maniglie.
annotation.add: Aggiungi qui un'annotazione
annotation.numbered: Annotazione {number}
step.help: Muovi l'immagine e la luce, e aggiungi quella vista come tappa. Per cambiare l'ordine, trascina una tappa o usa le sue frecce.
step.add: Aggiungi questa vista come tappa
step.numbered: Tappa {number}
step.first: L'oggetto intero
step.object: Oggetto in vista
view.keep: Usa la vista e la luce attuali
move.up: "Sposta su: {name}"
move.down: "Sposta giù: {name}"
stories.lead: Mentre il visitatore scorre una storia, l'immagine passa da una vista e una luce alla successiva.
stories.new: Una nuova storia
stories.untitled: Una storia
stories.first: Comincia con
stories.create: Crea la storia
stories.needs: Aggiungi prima un oggetto
stories.read: Leggila come un visitatore
stories.about: Su questa storia
pages.lead: Le pagine contengono i testi più lunghi, per esempio sul museo. Sono elencate nel menu del sito.
pages.new: Una nuova pagina
pages.untitled: Informazioni
pages.create: Crea la pagina

more: Altre impostazioni
usual: Predefinito
usual.named: "Predefinito: {name}"
add: Aggiungi
add.name: Nome di un nuovo campo
add.value: Valore
add.source: File o sottocartella
remove: Rimuovi
delete: Sposta nel cestino
delete.shown: Una storia o una pagina mostra questo oggetto e andrà modificata. Spostarlo lo stesso nel cestino?
sheet: Viene da {name}. Una modifica qui lo sostituisce e lascia il foglio com'è.
sheet.short: Da {name}
colour.pick: "Scegli un colore: {name}"
site.look: Aspetto
markdown.tools: Formattazione
markdown.bold: Grassetto
markdown.italic: Corsivo
markdown.link: Collegamento
markdown.picture: Immagine
markdown.preview: Come appare
markdown.help: "Lascia una riga vuota tra i paragrafi. Inizia una riga con ## per un titolo, o con - per un elenco."
text.open: Modifica il testo del file
text.lead: Questo è il file così com'è scritto. Viene salvato mentre scrivi.
text.line: "Riga {number}:"
bin.lead: Ciò che elimini resta qui, fotografie comprese, finché non lo elimini definitivamente.
bin.empty: Il cestino è vuoto.
bin.restore: Ripristina
bin.discard: Elimina definitivamente
bin.confirm: Eliminare definitivamente "{name}"? Non si può annullare.

publish.github: Su GitHub Pages
token: Token
token.lead: GitHub ospita gratis un sito fino a 1 GB. La prima volta ti dà un token, cioè una password che permette all'editor di pubblicare per te.
token.account: Crea un account GitHub, se non ne hai uno.
token.open: Apri il modulo di GitHub per un nuovo token.
token.generate: Lascia selezionato "repo", scegli la scadenza e premi "Generate token" in fondo.
token.paste: Copia la riga che inizia con ghp_ e incollala qui.
token.use: Accedi
token.as: Accesso eseguito come {name}.
token.kept: Il tuo token è nel portachiavi di questo computer.
token.unkept: Questo computer non ha un portachiavi, quindi il token viene dimenticato alla chiusura dell'editor.
token.forget: Esci
publish.name: Nome del sito su GitHub
publish.name.help: Diventa la fine dell'indirizzo. Usa lettere, cifre e trattini. Per un'organizzazione, scrivi suo-nome/nome-del-sito.
publish.review: Vedi che cosa cambierà
publish.now: Pubblica ora
publish.asking: Controllo di ciò che è pubblicato ora…
publish.building: Creazione del sito. Le immagini non ancora pronte vengono completate prima.
publish.sending: Invio del sito a GitHub. Se è grande, ci vuole un po'.
publish.waiting: In attesa che GitHub lo pubblichi. Ci vogliono alcuni minuti.
publish.done: Il tuo sito è pubblicato
review.size: Il sito occupa {size}.
review.renewed: Non è stato inviato nulla, perché il sito è cambiato dopo l'ultimo elenco. Questo è il nuovo elenco.
review.same: GitHub ha già tutto.
review.new: Andrà in un nuovo repository pubblico, {name}. Chiunque potrà vederlo.
review.into: Andrà nel repository {name}.
review.added: Novità
review.changed: Modificati
review.removed: Rimossi
review.files: File
review.counts: "nuovi: {added}, modificati: {changed}, rimossi: {removed}"
review.drafts: Bozze escluse
review.consent: Ho letto, e voglio pubblicare lo stesso.
zip: Scarica come zip
zip.title: Su qualsiasi altro server
zip.help: Il file zip contiene tutto il sito. Estrailo su un qualsiasi server web, o consegnalo a chi cura il sito della tua istituzione.
zip.save: Salva il file zip ({size})

script.saving: Salvataggio…
script.saved: Salvato
script.unsaved: Non salvato
script.close: Chiudi
script.cancel: Annulla
script.failed: Non ha funzionato. Ricarica la pagina e riprova.
script.stopped: L'editor non è in esecuzione. Avvialo di nuovo.
script.quit: L'editor è chiuso e tutto è salvato. Puoi chiudere questa scheda.
script.conflict: È stato appena modificato altrove, quindi resta com'è. Controllalo e riprova.
script.conflict.field: "Mentre scrivevi, è stato modificato altrove. Ora il file dice:"
script.conflict.theirs: Mantieni quello
script.conflict.mine: Usa ciò che ho scritto
script.upload: Copia di {name}. Tieni aperta questa pagina.
script.upload.amount: "{done} di {all} MB"
script.upload.failed: Un file non è stato copiato, quindi non è stato aggiunto nulla. Controlla che il disco sia collegato e riprova.
script.upload.empty: Lì non ci sono file. Scegli la cartella che contiene le fotografie.
script.no.picture: L'immagine non è ancora pronta. Aspetta che appaia.
script.unmarked: Non è stato ancora segnato nulla. Trascina sull'immagine, o sposta le due maniglie.
script.handle: Maniglia {number}. Si sposta con i tasti freccia.
script.draw.box: Trascina da un angolo all'altro
script.draw.circle: Trascina sulla sfera, da un bordo all'altro
script.draw.line: Trascina lungo il righello

choice.theme.gallery: Galleria (scuro)
choice.theme.catalogue: Catalogo (chiaro)
choice.quality.draft: Rapida
choice.quality.standard: Normale
choice.quality.best: Massima (più lenta e più grande)
choice.tiles.loose: Un file ciascuna
choice.tiles.packed: Raggruppate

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
