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
choose.file: Scegli un file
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
tab.transcription: Trascrizione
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
annotation.import: Importa le note di un visitatore…
annotation.numbered: Annotazione {number}
step.help: Muovi l'immagine e la luce, e aggiungi quella vista come tappa. Per cambiare l'ordine, trascina una tappa o usa le sue frecce.
step.add: Aggiungi questa vista come tappa
step.numbered: Tappa {number}
step.first: L'oggetto intero
step.object: Oggetto in vista
line.help: Ingrandisci una riga di scrittura e muovi la luce finché si legge bene. Poi aggiungi la riga, adatta il riquadro con le due maniglie e scrivi che cosa dice.
line.add: Aggiungi qui una riga
line.numbered: Riga {number}
line.best: Trova la luce migliore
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
script.notes.imported: "Nuove annotazioni: {count} su {all}."
script.notes.none: Quel file non contiene Web Annotation di questo lato dell'oggetto.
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
choice.iiif.stills: Immagini fisse
choice.iiif.zoom: Zoom a piena risoluzione
choice.photograph_extent.whole: Intera
choice.photograph_extent.annotations: Solo le parti annotate
choice.tiles.loose: Un file ciascuna
choice.tiles.packed: Raggruppate
